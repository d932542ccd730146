import { sql, type QueryExecutorProvider } from 'kysely';
import { countersOf, type Tracked } from './tracking-plan.ts';

/** What a statement's result is made from, or why that is not known. */
export type Verdict =
  | {
      readonly tables: readonly string[];
      readonly readsCounters: readonly string[];
      readonly readsClock: boolean;
    }
  | { readonly reason: string };

/** By the name of a view or a function, the tracked tables that it follows from. */
export type Derived = Readonly<Record<string, readonly string[]>>;

/** PostgreSQL takes these for the time even inside a text, and so also in a parameter. */
export const namesTheTime: RegExp =
  /\b(now|today|tomorrow|yesterday|current_(date|time|timestamp)|localtime(stamp)?)\b/i;

/** PostgreSQL's own functions that count as stable only because of settings, which every session has the same. */
const dependsOnSettings =
  /^(jsonb?_|to_(?!reg)|array_to_|row_to_json$|concat|format$|date|time|extract$|generate_series$|length$|convert|ts_|\w+to_tsquery$|quote_|overlaps$|make_|numeric$)/;

/** A column alone, compared with the time alone. */
const clockTest =
  /(?<=(?:\b(?:where|and|or|not|on|when|having|select)\s|[(,])\s*)(?:"?\w+"?\.)?"?(\w+)"?\s*[<>]=?\s*now\(\)(?!\s*([-+*/:|]|at\b))/gi;

interface Named {
  readonly name: string;
  readonly kind: 'own table' | 'relation' | 'stable built-in' | 'built-in' | 'function';
  readonly columns: string[] | null;
}

/** The relations of these names, and the functions of them that can give two results for the same arguments. */
async function lookUp(db: QueryExecutorProvider, words: readonly string[]): Promise<Named[]> {
  const { rows } = await sql<Named>`
    select relname as name, case when nspname = current_schema() then 'own table' else 'relation' end as kind,
           array(select attname::text from pg_attribute where attrelid = c.oid) as columns
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where relname = any(${words}::name[]) and relkind not in ('i', 'I', 'c') and (pg_table_is_visible(c.oid) or nspname = any(${words}::name[]))
    union all
    select proname, case when pronamespace <> 'pg_catalog'::regnamespace then 'function' when provolatile = 's' then 'stable built-in' else 'built-in' end, null
    from pg_proc where proname = any(${words}::name[]) and provolatile <> 'i'`.execute(db);
  return rows;
}

/**
 * It does not parse. Every word of the text that is the name of a table counts as a read of that table, wherever it
 * stands, so a mistake can only make a statement depend on more than it does.
 */
export async function judgeStatement(
  db: QueryExecutorProvider,
  text: string,
  tracked: Tracked,
  derived: Derived,
): Promise<Verdict> {
  if (
    !/^[\s(]*(select|with)\b/i.test(text) ||
    /\b(insert|update|delete|merge|tablesample|u&)\b|;/i.test(text)
  )
    return { reason: 'a statement does more than read' };

  const bare = text.match(/[\p{L}_][\p{L}\p{N}_$]*/gu) ?? [];
  const quoted = Array.from(text.matchAll(/"((?:[^"]|"")+)"/g), ([, name = '']) =>
    name.replaceAll('""', '"'),
  );
  const words = [...new Set([...bare, ...bare.map((word) => word.toLowerCase()), ...quoted])];
  const named = await lookUp(db, words);
  const compared = new Set<string>();
  const untimed = text.replaceAll(clockTest, (_, column: string) => (compared.add(column), ''));
  const called = new Set(
    Array.from(untimed.matchAll(/(\w+)"?\s*\(/g), ([, name = '']) => name.toLowerCase()),
  );
  const isClock = (column: string): boolean =>
    tracked.clock.some((each) => each.endsWith(`.${column}`)) &&
    !new RegExp(`\\bas\\s+"?${column}\\b`, 'i').test(text);
  if (namesTheTime.test(untimed) || ![...compared].every(isClock))
    return { reason: 'a statement reads the time, other than to compare it with a column in cache.clock' };

  const tables = new Set<string>();
  for (const { name, kind, columns } of named) {
    const stray = columns?.find(
      (column) => compared.has(column) && !tracked.clock.includes(`${name}.${column}`),
    );
    if (stray) return { reason: `${name}.${stray} is not in cache.clock` };
    if (kind === 'own table' && Object.hasOwn(tracked.tables, name)) tables.add(name);
    else if (Object.hasOwn(derived, name)) {
      const untracked = derived[name]?.find((table) => !Object.hasOwn(tracked.tables, table));
      if (untracked) return { reason: `${untracked} is not in cache.tables, or cannot be tracked` };
      for (const table of derived[name] ?? []) tables.add(table);
    } else if (columns) return { reason: `${name} is not in cache.tables, or cannot be tracked` };
    else if (kind === 'function') return { reason: `the function ${name} is not in cache.derived` };
    else if (called.has(name) && !(kind === 'stable built-in' && dependsOnSettings.test(name)))
      return { reason: `a statement calls ${name}` };
  }
  // The kit's `page.*` passes on columns that the statement has named.
  const mayReadAll =
    /(?<!count\(|^select page\.)\*|\bnatural\b/i.test(text) ||
    words.some((word) => Object.hasOwn(derived, word));
  const readsCounters = [...tables].filter((table) =>
    countersOf(tracked, table).some((column) => mayReadAll || words.includes(column)),
  );
  return { tables: [...tables], readsCounters, readsClock: compared.size > 0 };
}
