import { searchKey } from '@orrery/subgraph';
import { spellOut, wordsOf } from './words.ts';

/** One word, or several that have to stand together. */
export interface Term {
  readonly words: readonly string[];
  /** How those of them were typed that had accents, in lower case. */
  readonly accented: ReadonlyMap<string, string>;
  readonly isQuoted: boolean;
  readonly isExcluded: boolean;
  /** Whether its last word may be only the start of one. */
  readonly isBeingTyped: boolean;
}

/** An article has to meet all the terms of one of these. */
export type Alternatives = readonly (readonly Term[])[];

/** Whatever is typed after this much is not searched for. */
const longestSearch = 500;

/** A phrase, which may not have been closed yet, or else what stands between two spaces. */
const piece = /((?<=^|\s)-)?(?:["“”„«»]([^"“”„«»]*)["“”„«»]?|([^\s"“”„«»]+))/g;

function termOf(typed: string, how: Pick<Term, 'isQuoted' | 'isExcluded'>): Term {
  const spellings = wordsOf(typed.toLowerCase()).map((word) => [searchKey(word), word] as const);
  const accented = new Map(spellings.filter(([folded, word]) => folded !== word));
  return { words: wordsOf(searchKey(typed)), accented, ...how, isBeingTyped: false };
}

/** Reads a search box: words, `"a phrase"`, `or` and `-word`. Any text is valid. */
export function parseSearch(typed: string): Alternatives {
  const text = spellOut(typed.slice(0, 2 * longestSearch), longestSearch).replaceAll(/[\p{DI}\p{Cf}]/gu, '');
  const alternatives: Term[][] = [[]];
  for (const [, minus, phrase, bare = ''] of text.matchAll(piece)) {
    if (!minus && bare.toLowerCase() === 'or') {
      alternatives.push([]);
      continue;
    }
    const isQuoted = phrase !== undefined;
    const isExcluded = !!minus && (isQuoted || /^[\p{L}\p{N}]/u.test(bare));
    // `ice-giant` is two words anywhere, but the minus sign of `-ice-giant` is for both together.
    const runs = isQuoted || isExcluded ? [phrase ?? bare] : (bare.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []);
    for (const term of runs.map((run) => termOf(run, { isQuoted, isExcluded })))
      if (term.words.length > 0) alternatives.at(-1)?.push(term);
  }

  const terms = alternatives.at(-1) ?? [];
  const last = terms.at(-1);
  // A number is taken as whole, or `Luna 2` would find every year of the century.
  if (last && !last.isExcluded && /[\p{L}\p{M}\p{N}]$/u.test(text) && /\p{L}/u.test(last.words.at(-1) ?? ''))
    terms.splice(-1, 1, { ...last, isBeingTyped: true });
  return alternatives.filter(({ length }) => length > 0);
}
