import { join } from 'node:path';
import type { Undone } from '@orrery/postgres/development';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import type { Service } from '../project/services.ts';
import { warn } from '../terminal.ts';

/** What `up` may do to a service's embedded database, and never to any other. */
export interface DevelopmentDatabase {
  /** The service must be stopped. */
  reset(): Promise<void>;
  /** Before a start under `--watch`: undoes a new migration that has changed, and makes pending ones undoable. */
  prepareDrafts(): Promise<void>;
  /** Rethrows the failure of a start, with the offer of a reset if that would repair it. */
  explain(error: unknown): Promise<never>;
}

/** Most runs need none of it. */
const load = (): Promise<typeof import('@orrery/postgres/development')> =>
  import('@orrery/postgres/development');

export function developmentDatabase(
  superuserUrl: string,
  { name, folder }: Service,
  resetCommand: string,
): DevelopmentDatabase {
  const migrations = join(folder, 'migrations');
  const tell = ({ migrations: changed, backTo, keptAs }: Undone): void =>
    warn(
      `${changed.join(', ')} changed after --watch applied it, so the database of ${name} went back to ${backTo.toLocaleString()}.\n` +
        `What ${name} wrote since then is only in the database ${keptAs}, until this happens again. ` +
        'Other services clean up after the rows that are gone.',
    );
  return {
    reset: async () => (await load()).resetDatabase(superuserUrl, name),
    async prepareDrafts() {
      await (await load()).prepareDrafts(superuserUrl, name, migrations, tell).catch((error: unknown) => {
        throw new Failure(`Cannot prepare the migrations of ${name}: ${reasonOf(error)}`);
      });
    },
    async explain(error) {
      const edited = await (await load()).editedMigrations(superuserUrl, name, migrations).catch(() => []);
      if (edited.length === 0) throw error;
      throw new Failure(
        `${reasonOf(error)}\nTo keep the edit to ${edited.join(', ')}, delete the data of ${name}, and of no other service, with: ${resetCommand}`,
      );
    },
  };
}
