const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** A search leaves these out. PostgreSQL's own list has English words in it, such as `son` and `pour`. */
export const frenchFillers = wordSet(
  'a au aux avec ce ces cette d dans de des du en est et l la le les ou par qu que qui sa se ses sont sur un une',
);

const englishFillers = wordSet('and are from is it its of that the to was were with');

/** French endings are looked for unless a text is plainly English, where they would make `plane` find `plan`. */
export function mayBeFrench(words: readonly string[]): boolean {
  let balance = 0;
  for (const word of words) {
    if (frenchFillers.has(word) && word.length > 1) balance += 4;
    else if (englishFillers.has(word)) balance--;
  }
  return balance >= 0;
}

/** A folded word for the French stemmer, with those accents back that it knows an ending by. Undefined for another script. */
export function asFrench(word: string): string | undefined {
  return /^[a-z]{4,40}$/.test(word)
    ? word.replace(/ee(s?)$/, 'ée$1').replace(/iere(s?)$/, 'ière$1')
    : undefined;
}
