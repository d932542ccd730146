const ligatures: Record<string, string> = {
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ς: 'σ',
  ı: 'i',
};

/** Lower case with no accents. It is done here so that it needs no extension, and no locale in the database. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replaceAll(/[\u0300-\u036f]/g, '')
    .replaceAll(/[æœßøłđςı]/g, (letter) => ligatures[letter] ?? letter)
    .normalize('NFC');
}

/** Plain words, so that PostgreSQL takes nothing for a tag, a path or an address. Chinese and Japanese go by character. */
export function wordsOf(text: string): string {
  return fold(text)
    .replaceAll(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .replaceAll(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/gu, ' $& ');
}

/** Whatever is typed after this much is not searched for. */
const longestSearch = 500;

/** `-ice-giant` is several words, and the minus sign is for all of them. A phrase is left as it is. */
function quoteExclusions(typed: string): string {
  return typed.replaceAll(/["“”][^"“”]*["“”]?|(?<=^|\s)-([\p{L}\p{N}][^\s"“”]*)/gu, (whole, term?: string) =>
    term === undefined ? whole : `-"${term}"`,
  );
}

/** A search box's text for `websearch_to_tsquery`, which fails on a long run of minus signs. */
export function searchOf(typed: string): string {
  const pieces = quoteExclusions(typed.slice(0, longestSearch)).split(
    /(["“”]|(?<=^|\s)-(?=["“\p{L}\p{N}]))/u,
  );
  return pieces
    .map((piece, index) => (index % 2 === 0 ? wordsOf(piece) : piece === '-' ? '-' : '"'))
    .join('');
}
