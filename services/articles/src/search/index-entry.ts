import { asFrench, mayBeFrench } from './french.ts';
import { withoutParticles } from './particles.ts';
import { entryOf, foldForSearch, forStemming, isUnspaced, wordsOf } from './words.ts';

/** What is stored of an article's text for searching. */
export interface IndexEntry {
  /** Its words, with a space around each. */
  readonly plainText: string;
  /** To be stemmed as English, with positions. */
  readonly english: string;
  /** To be stemmed as French. */
  readonly french: readonly string[];
  /** To be stored as they are: whole words, which a typed start is matched with, and letters where there are no spaces. */
  readonly verbatim: readonly string[];
}

/*
 * A tsvector holds 1 MB. These keep within that, and only text that is mostly ligatures of whole words reaches them.
 */
const longestText = 130_000;
const maxVerbatimBytes = 420_000;

export function indexEntry(text: string): IndexEntry {
  const words = wordsOf(foldForSearch(text, longestText));
  const distinct = new Set(words);
  // A zero-width space may be inside a word, or all that there is between two. Persian joins two with U+200C.
  if (/[\u200b\u200c]/.test(text))
    for (const word of wordsOf(foldForSearch(text.replaceAll(/[\u200b\u200c]/g, ' '), longestText)))
      distinct.add(word);

  const verbatim = new Set<string>();
  for (const word of distinct) {
    if (isUnspaced(word)) for (const letter of word) verbatim.add(letter);
    else verbatim.add(entryOf(word));
  }
  for (const word of distinct) for (const rest of withoutParticles(word)) verbatim.add(entryOf(rest));

  let bytes = 0;
  return {
    plainText: ` ${words.join(' ')} `,
    english: forStemming(words),
    french: mayBeFrench(words) ? [...distinct].flatMap((word) => asFrench(word) ?? []) : [],
    verbatim: [...verbatim].filter((word) => (bytes += Buffer.byteLength(word)) <= maxVerbatimBytes),
  };
}
