import { hash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFile } from '@orrery/runtime';
import { kitMigrations } from './kit-migrations.ts';

export interface Migration {
  readonly name: string;
  /** The whole file. */
  readonly sql: string;
}

const isSql = (file: string): boolean => /\.sql$/i.test(file);

/** Numbered like a migration, and neither a note nor an editor's copy. */
const looksLikeOne = (file: string): boolean =>
  /^V?\d/i.test(file) && !/(\.md|\.bak|\.orig|\.tmp|\.sw.|~|___)$/i.test(file);

/** Flyway's versions are numbers with no padding. */
const sortKey = (file: string): string =>
  file.replace(
    /^V([\d._]+?)__/,
    (_, version: string) =>
      `V${version
        .split(/[._]/)
        .map((part) => part.padStart(20, '0'))
        .join('.')} `,
  );

/** Whether a migration of this name is the service's, and not the kit's. */
export const isOwnMigration = (name: string): boolean => !name.startsWith('kit/');

/** The kit's migrations, and then the `.sql` files of a folder in the order of their names. */
export function readMigrations(directory: string, warn?: (message: string) => void): Migration[] {
  const files = readdirSync(directory).filter((file) => !file.startsWith('.'));
  const nameOf = (file: string): string => file.slice(0, -'.sql'.length);
  const runs = (file: string): boolean =>
    isSql(file) && (file.endsWith('.sql') || !files.includes(`${nameOf(file)}.sql`));
  for (const file of files.filter((each) => !runs(each) && (isSql(each) || looksLikeOne(each))))
    warn?.(`${join(directory, file)} is not run: a migration is one .sql file, with a name of its own`);
  const own = files
    .filter(runs)
    .toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
    .map((file) => ({ name: nameOf(file), sql: readTextFile(join(directory, file)) }));
  // A file that has only been created would otherwise be applied under `up --watch`, and could then not be written.
  return [...kitMigrations, ...own.filter(({ sql }) => sql.trim() !== '')];
}

export function checksumOf({ sql }: Migration): string {
  return hash('sha256', sql.trim());
}
