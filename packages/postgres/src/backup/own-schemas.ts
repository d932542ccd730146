import type { Migration } from '../migrations/read-migrations.ts';
import { splitStatements } from '../migrations/split-statements.ts';
import type { DatabaseEntry, TableEntry } from './archive.ts';

const name = String.raw`("(?:[^"]|"")+"|\S+)`;
const creation = new RegExp(
  String.raw`^create (?:schema (?:if not exists )?${name} |(?:unlogged )?(?:table|sequence) (?:if not exists )?${name} \. ${name} )`,
  'i',
);

const unquoted = (given: string): string =>
  given.startsWith('"') ? given.slice(1, -1).replaceAll('""', '"') : given.toLowerCase();

/** Whether a table or a sequence is a service's: it is in the service's schema, or its migrations made it or its schema by name. */
export function ownership(
  home: string,
  migrations: readonly Migration[],
): (object: Pick<TableEntry, 'schema' | 'name'>) => boolean {
  const made = new Set([JSON.stringify([home])]);
  for (const { words } of migrations.flatMap(({ sql }) => [...splitStatements(sql)])) {
    const names = creation.exec(words)?.slice(1).filter(Boolean);
    if (names) made.add(JSON.stringify(names.map(unquoted)));
  }
  return (object) =>
    made.has(JSON.stringify([object.schema])) || made.has(JSON.stringify([object.schema, object.name]));
}

/**
 * The schema that a service had in an archive. The first release did not say, and took every table of the
 * database. It is then the one with the most of the tables that its migrations make.
 */
export function homeInArchive(
  entry: DatabaseEntry,
  made: readonly TableEntry[],
  targetSchema: string,
): string {
  if (entry.schema !== undefined) return entry.schema;
  const names = new Set(made.map((table) => table.name));
  const usual = ['public', entry.service, targetSchema];
  const scores = Array.from(
    Map.groupBy(entry.tables, ({ schema }) => schema),
    ([schema, tables]) => ({
      schema,
      score: tables.filter((table) => names.has(table.name)).length * 10 + usual.lastIndexOf(schema),
    }),
  );
  return scores.toSorted((a, b) => b.score - a.score)[0]?.schema ?? 'public';
}
