import Negotiator from 'negotiator';

const languages = ['en', 'fr'] as const;

/** The languages of Orrery's own texts. */
export type Language = (typeof languages)[number];

/** One of Orrery's own texts for clients. It has both languages, so a missing translation is a type error. */
export type Message = Readonly<Record<Language, string>>;

/** A service's text for clients: one for everybody, or one for each language tag, such as `de` or `pt-BR`. */
export type Wording = string | Readonly<Record<string, string>>;

function preferredOf(acceptLanguage: string | undefined, offered: readonly string[]): string | undefined {
  // What most clients send needs no parsing.
  if (acceptLanguage === undefined || offered.includes(acceptLanguage)) return acceptLanguage;
  // Among equals the first wins, and English is the default.
  const inOrder = offered.toSorted((a, b) => Number(b === 'en') - Number(a === 'en'));
  return new Negotiator({ headers: { 'accept-language': acceptLanguage } }).language(inOrder);
}

export function chooseLanguage(acceptLanguage: string | undefined): Language {
  return preferredOf(acceptLanguage, languages) === 'fr' ? 'fr' : 'en';
}

/** The text in the best language for an `Accept-Language`. Failing that it is in English, or else in its first language. */
export function translate(wording: Wording, acceptLanguage?: string): string {
  if (typeof wording === 'string') return wording;
  const preferred = preferredOf(acceptLanguage, Object.keys(wording));
  return wording[preferred ?? 'en'] ?? wording.en ?? Object.values(wording)[0] ?? '';
}
