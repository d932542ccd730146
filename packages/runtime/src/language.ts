import Negotiator from 'negotiator';

const languages = ['en', 'fr'] as const;

export type Language = (typeof languages)[number];

/** A text for clients. It has every language, so a missing translation is a type error. */
export type Message = Readonly<Record<Language, string>>;

export function chooseLanguage(acceptLanguage: string | undefined): Language {
  // What the gateway sends to subgraphs needs no parsing.
  if (acceptLanguage === undefined || acceptLanguage === 'en' || acceptLanguage === 'fr')
    return acceptLanguage ?? 'en';
  const preferred = new Negotiator({ headers: { 'accept-language': acceptLanguage } }).language([
    ...languages,
  ]);
  return languages.find((language) => language === preferred) ?? 'en';
}
