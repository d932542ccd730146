import { collationKey, isStorable, normalize } from '@orrery/subgraph';

export const maxTagLength = 64;

/** A tag as it is stored and shown. */
export const normalTag = (tag: string): string => normalize(tag.trim().toLowerCase(), 'NFC');

/** In the order of the tags. Tags that were stored as two may have one key, and only the first then gets it. */
export function tagKeys(tags: readonly string[]): string[] {
  return tags.map(collationKey).map((key, index, keys) => (keys.indexOf(key) === index ? key : ''));
}

export function withoutRepeats(tags: readonly string[]): string[] {
  const keys = tagKeys(tags);
  return tags.filter((_, index) => keys[index]);
}

/** No stored tag is this long in any form, so a longer one is not worth folding. */
const longestTag = 256;
/** Nor this long with its ligatures spelt out: a character gives at most 18. */
const longestSpeltOut = maxTagLength * 18 + longestTag;

/** The texts by which a tag that a client asks for is found: its key, and its own in what is older than keys. */
export function formsOfTag(tag: string): string[] {
  if (tag.length > longestTag || !isStorable(tag)) return [];
  if (normalize(tag, 'NFKD').length > longestSpeltOut) return [];
  return [...new Set([collationKey(tag), normalTag(tag)])].filter(Boolean);
}
