import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Db } from '../generated/tables.ts';
import { asFrench, frenchFillers } from '../search/french.ts';
import type { IndexEntry } from '../search/index-entry.ts';
import { parseSearch, type Term } from '../search/parse-search.ts';
import { withoutArticle } from '../search/particles.ts';
import { entryOf, forStemming, isUnspaced } from '../search/words.ts';

/** Marked, so that they are not taken for English ones. Short ones are left out, or `Mars` would find `marée`. */
const frenchStems = (words: Expression<unknown>): RawBuilder<string[]> => sql`array(
  select '~' || stem from unnest(${words}) as word, unnest(ts_lexize('french_stem', word)) as stem where length(stem) > 3)`;

/** The value of the `words` column. Each list goes as one text, which is much quicker to send than an array. */
export function wordsColumn({ english, french, verbatim }: IndexEntry): RawBuilder<string> {
  const list = (words: readonly string[]): RawBuilder<string[]> =>
    sql`string_to_array(${words.join(' ')}, ' ')`;
  return sql`to_tsvector('english', ${english}) || array_to_tsvector(${list(verbatim)} || ${frenchStems(list(french))})`;
}

/** Each as the text of a tsquery. The English one is empty for a word such as "the". */
type Stems = ReadonlyMap<string, { readonly english: string; readonly french: readonly string[] }>;

/** Of words, and of phrases, which have spaces in them. */
async function stemsOf(db: Db, texts: readonly string[]): Promise<Stems> {
  const { rows } = await sql<{ text: string; english: string; french: string[] }>`
    select text, phraseto_tsquery('english', english)::text as english, ${frenchStems(sql`array[french]`)} as french
    from unnest(
      ${texts}::text[],
      ${texts.map((text) => forStemming([text]))}::text[],
      ${texts.map((text) => asFrench(text) ?? null)}::text[]
    ) as given (text, english, french)`.execute(db);
  return new Map(rows.map(({ text, ...stems }) => [text, stems]));
}

// A word holds only letters, marks and digits, so it needs no escaping in a tsquery or a LIKE pattern.
const quote = (word: string): string => `'${entryOf(word)}'`;
const join = (operator: '&' | '|', queries: readonly string[]): string =>
  `(${queries.join(` ${operator} `)})`;
const allOf = (parts: readonly Expression<unknown>[]): Expression<SqlBool> =>
  sql`(${sql.join(parts, sql` and `)})`;

/** Every form of a word that counts as it, or undefined for a word that says nothing. */
function wordQuery(word: string, isBeingTyped: boolean, term: Term, stems: Stems): string | undefined {
  const { english = '', french = [] } = stems.get(word) ?? {};
  if (isUnspaced(word)) return join('|', [join('&', [...new Set(word)].map(quote)), quote(word)]);
  if (!english && !term.accented.has(word)) return undefined;
  if (!english) return isBeingTyped ? `${quote(word)}:*` : join('|', [word, `${word}s`].map(quote));
  const typed = [...new Set([word, withoutArticle(word)])].map(
    (form) => quote(form) + (isBeingTyped ? ':*' : ''),
  );
  return join('|', [english, ...typed, ...french.map(quote)]);
}

const isPhrase = ({ words }: Term): boolean => words.length > 1 || words.some(isUnspaced);

/**
 * Whether the words stand together. Positions know word endings, but end at 16,383 words and at 255 uses of
 * one, and would run across punctuation in Chinese. The plain text has no such limits.
 */
function standTogether({ words, isBeingTyped }: Term, stems: Stems): Expression<SqlBool> {
  const text = words.join(' ');
  const start = isUnspaced(text) ? '%' : '% ';
  const end = isBeingTyped || isUnspaced(words.at(-1) ?? '') ? '%' : ' %';
  const byText = sql<SqlBool>`plain_text like ${start + text + end}`;
  const byPosition = sql<SqlBool>`words @@ ${stems.get(text)?.english ?? ''}::tsquery`;
  // An article that an earlier version wrote has no plain text yet.
  if (words.some(isUnspaced)) return sql<SqlBool>`coalesce(${byText}, ${byPosition})`;
  return sql<SqlBool>`((${byText}) is true or ${byPosition})`;
}

/** The index has no accents, and so takes `thé` for "the". Such a word is looked for in the article itself. */
function accentChecks({ words, accented, isBeingTyped }: Term, stems: Stems): Expression<SqlBool>[] {
  // The database's own ideas of case and of a letter depend on its locale.
  const letter = '[0-9A-Za-zÀ-ÖØ-öø-ɏ]';
  return [...accented]
    .filter(([word]) => stems.get(word)?.english === '' && !isUnspaced(word))
    .map(([word, typed]) => {
      const letters = Array.from(typed, (each) => `(?:${each}|${each.toUpperCase()})`).join('');
      const end = isBeingTyped && word === words.at(-1) ? '' : `[sS]?(?!${letter})`;
      return sql<SqlBool>`normalize(headline || ' ' || content, nfkc) ~ ${`(?<!${letter})${letters}${end}`}`;
    });
}

/** A filler that is still being typed stays, since `des` may be on its way to `desert`. */
function withoutFillers(terms: readonly Term[], stems: Stems): readonly Term[] {
  const isFiller = ({ words, isQuoted, isExcluded, isBeingTyped }: Term): boolean =>
    !isQuoted && !isExcluded && !isBeingTyped && words.every((word) => frenchFillers.has(word));
  const saysSomething = ({ words, accented }: Term): boolean =>
    words.some((word) => isUnspaced(word) || accented.has(word) || stems.get(word)?.english);
  return terms.some((term) => !isFiller(term) && !term.isExcluded && saysSomething(term))
    ? terms.filter((term) => !isFiller(term))
    : terms;
}

/** The index finds the articles that have the words, and phrases are then checked in those. */
interface Match {
  readonly query: string;
  readonly checks: readonly Expression<SqlBool>[];
}

/** No word has a space in it. */
const everything = "!' '";

function matchOf(terms: readonly Term[], stems: Stems): Match | undefined {
  const queries: string[] = [];
  const checks: Expression<SqlBool>[] = [];
  for (const term of withoutFillers(terms, stems)) {
    const { words, isQuoted, isExcluded, isBeingTyped } = term;
    const each = words.flatMap(
      (word, index) => wordQuery(word, isBeingTyped && index === words.length - 1, term, stems) ?? [],
    );
    // "To be or not to be" has no word that says anything, and is still a phrase.
    const all = each.length === 0 && isQuoted && isPhrase(term) ? words.slice(0, -1).map(quote) : each;
    if (all.length === 0) continue;
    const query = join('&', all);
    const own = [...(isPhrase(term) ? [standTogether(term, stems)] : []), ...accentChecks(term, stems)];
    if (!isExcluded) queries.push(query);
    else if (own.length === 0) queries.push(`!${query}`);
    if (own.length > 0) checks.push(isExcluded ? sql`not ${allOf(own)}` : allOf(own));
  }
  if (queries.length === 0 && checks.length === 0) return undefined;
  return { query: queries.length > 0 ? join('&', queries) : everything, checks };
}

/** A search box's text as conditions on articles. */
export interface Search {
  /** Met through the index. */
  readonly hasWords: Expression<SqlBool>;
  /** If there are phrases, or words such as `thé`. This reads the article, so it is slow. */
  readonly hasPhrases?: Expression<SqlBool>;
}

export async function prepareSearch(db: Db, typed: string): Promise<Search> {
  const alternatives = parseSearch(typed);
  const texts = alternatives.flat().flatMap(({ words }) => [...words, words.join(' ')]);
  const stems = await stemsOf(db, [...new Set(texts)]);
  const matches = alternatives.flatMap((terms) => matchOf(terms, stems) ?? []);
  if (matches.length === 0) return { hasWords: sql`false` };

  const hasWords = sql<SqlBool>`id in (select * from articles_with(${join(
    '|',
    matches.map(({ query }) => query),
  )}::tsquery))`;
  const checks = matches.flatMap((match) => match.checks);
  if (checks.length === 0) return { hasWords };
  if (matches.length === 1) return { hasWords, hasPhrases: allOf(checks) };
  const each = matches.map((match) => allOf([sql`words @@ ${match.query}::tsquery`, ...match.checks]));
  return { hasWords, hasPhrases: sql`(${sql.join(each, sql` or `)})` };
}
