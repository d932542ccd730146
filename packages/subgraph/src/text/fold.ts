import { hash } from 'node:crypto';
import { withoutInvisible } from './invisible.ts';
import { normalize } from './normalize.ts';

/*
 * Keys are computed here and stored, since the database's own `lower` and collations depend on the locale
 * that it was created with. So what these functions give must never change.
 */

/** Unicode's full case folding of the compatibility form, except that the Turkish İ and ı are both i. */
function foldDecomposed(text: string): string {
  // Going through upper case folds the letters that have two lower-case forms, such as ß and ſ.
  return normalize(withoutInvisible(text), 'NFKD')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replaceAll(/i\u0307+/g, 'i');
}

/** Marks that people leave out when they type. The vowel signs of Indic scripts and Thai are letters, and stay. */
const accents =
  // oxlint-disable-next-line no-misleading-character-class
  /[\p{M}&&[\u0300-\u036f\u0483-\u0489\u0591-\u06ed\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]]|\u0640/gv;

const plainLetters: Readonly<Record<string, string>> = { æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ħ: 'h' };

function withoutAccents(decomposed: string): string {
  const bare = decomposed
    .replaceAll(accents, '')
    .replaceAll(/[æœøłđħ]/g, (letter) => plainLetters[letter] ?? letter);
  return normalize(bare, 'NFC');
}

/** Text as a search compares it: with no case, accents, compatibility forms or invisible characters. */
export function searchKey(text: string): string {
  return withoutAccents(foldDecomposed(text));
}

/** An index entry holds about 2,700 bytes, and one character can fold to 18. */
const longestKey = 255;

const cut = (key: string): string =>
  key.length <= longestKey ? key : key.slice(0, longestKey).toWellFormed();

/** What text is sorted by, under the "C" collation. */
export function sortKey(text: string): string {
  return cut(searchKey(text).trim());
}

/**
 * Equal for two names that differ only in case, spacing, Unicode form or invisible characters. It starts
 * with the name's search key, so it also sorts and is searched with no regard to accents.
 */
export function collationKey(name: string): string {
  const decomposed = foldDecomposed(name).trim().replaceAll(/\s+/g, ' ');
  const [bare, accented] = [cut(withoutAccents(decomposed)), normalize(decomposed, 'NFC')];
  if (bare === accented) return bare;
  return `${bare}\u0001${accented.length <= longestKey ? accented : hash('sha256', accented).toUpperCase()}`;
}

/**
 * What two names share if they differ only in case, outer spaces or Unicode form. It keeps apart `İ` and `i`, and
 * names that differ in an invisible character, so beside a column of these keep a `foldedColumn`.
 */
export function nameKey(name: string): string {
  return normalize(normalize(name, 'NFKC').trim().toLowerCase().toUpperCase().toLowerCase(), 'NFKC');
}
