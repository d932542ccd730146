import { normalize, searchKey } from '@orrery/subgraph';

/** Scripts that have no spaces between words, and Korean, which has none before a particle. A word there is any run of letters. */
const unspacedLetter = String.raw`[[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー〆\p{sc=Bopomofo}\p{sc=Yi}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]&&[\p{L}\p{M}\p{N}]]`;
const spacedLetter = String.raw`[[\p{L}\p{M}\p{N}]--${unspacedLetter}]`;

const word = new RegExp(`${unspacedLetter}+|${spacedLetter}+`, 'gv');
const unspaced = new RegExp(`^${unspacedLetter}`, 'v');

/** Signs that would turn into letters of the word before them, and apostrophes that Unicode counts as letters. */
const notLetters = /[™℠\u02b9-\u02bd\u02ee]/g;

/** Text with no compatibility forms, which can multiply its length by 18, cut at `max` characters. */
export function spellOut(text: string, max: number): string {
  return normalize(text.replaceAll(notLetters, "'"), 'NFKC').slice(0, max);
}

/** Text as it is searched. */
export function foldForSearch(text: string, max: number): string {
  return searchKey(spellOut(text, max));
}

/** The words of folded text. A change of script ends one too. */
export function wordsOf(folded: string): string[] {
  return folded.match(word) ?? [];
}

export function isUnspaced(text: string): boolean {
  return unspaced.test(text);
}

/** A word as the index has it, where an entry has a limit. */
export function entryOf(text: string): string {
  return text.length <= 100 ? text : text.slice(0, 100).toWellFormed();
}

/**
 * Words for PostgreSQL to stem and to give positions. They are plain, so that it takes nothing for a tag, a path or an
 * address. Chinese and Japanese go by character, and a French plural in x is its singular.
 */
export function forStemming(words: readonly string[]): string {
  return words
    .join(' ')
    .replaceAll(/(?<=[aeo]u)x(?= |$)/g, '')
    .replaceAll(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, ' $& ');
}
