import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { checksumOf, isOwnMigration, readMigrations } from '@orrery/postgres';
import { scratchServer, type ScratchServer, type TableInfo } from '@orrery/postgres/catalog';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { commandSettings } from '../settings.ts';

/** Raise it when `TableInfo` changes. */
const format = 1;

/** What `src/generated/database.json` holds. */
export interface Described {
  readonly migrations: string;
  readonly tables: readonly TableInfo[];
}

export const describedFile = (folder: string): string => join(folder, 'src/generated/database.json');

/** A column or an index to a line. */
export const printDescribed = (described: Described): string =>
  `${JSON.stringify(described).replaceAll(/(?<=[[,])\{"(?=name":"(?:[^"\\]|\\.)*","(type|columns|isView)"|kind")/g, '\n{"')}\n`;

function saved(folder: string): Described | undefined {
  try {
    return existsSync(describedFile(folder)) ? JSON.parse(readTextFile(describedFile(folder))) : undefined;
  } catch {
    // As after a merge that left its markers.
    return undefined;
  }
}

export interface TableFinder extends AsyncDisposable {
  tablesOf(folder: string): Promise<Described>;
}

/** Runs a service's migrations only if they have changed, and starts a server only then. */
export function tableFinder(): TableFinder {
  const stack = new AsyncDisposableStack();
  let server: ScratchServer | undefined;

  async function tablesOf(folder: string): Promise<Described> {
    const migrations = readMigrations(join(folder, 'migrations'));
    const own = migrations
      .filter(({ name }) => isOwnMigration(name))
      .map((each) => [each.name, checksumOf(each)]);
    const fingerprint = hash('sha256', JSON.stringify([format, own]));
    const known = saved(folder);
    if (known?.migrations === fingerprint) return known;

    const { ORRERY_SCRATCH_DATABASE_URL: url, ORRERY_FALLBACK_DIR: fallbackDirectory } = commandSettings;
    server ??= stack.use(await scratchServer({ url: url || undefined, fallbackDirectory }));
    const tables = await server.tablesAfter(migrations).catch((error: unknown) => {
      throw error instanceof Failure
        ? new Failure(`${folder}, on a scratch database: ${error.message}`)
        : error;
    });
    return { migrations: fingerprint, tables };
  }

  return Object.assign(stack, { tablesOf });
}
