/** What Arabic and Hebrew write onto the start of a word: "and", a preposition, and the article. */
const particles = /^(?:[وف]?(?:[بكل]?(?:ال)?|لل)|ו?(?:כ?ש)?[בכלמ]?ה?)$/;

/** A shorter rest is too often a word of its own. */
const shortestRest = 3;

/** What a word may be without its particles. Only a dictionary could tell which is meant. */
export function withoutParticles(word: string): string[] {
  if (!/^[وفبكلاוכשבלמה]/.test(word)) return [];
  return [1, 2, 3, 4]
    .filter((length) => word.length - length >= shortestRest && particles.test(word.slice(0, length)))
    .map((length) => word.slice(length));
}

/** A searcher's word with no article, which is the one particle that people type. */
export function withoutArticle(word: string): string {
  return word.replace(/^(?:ال|ה)(?=.{3})/, '');
}
