import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '@orrery/runtime';
import { sql, type QueryExecutorProvider } from 'kysely';
import { validates } from './migration-plan.ts';
import type { Statement } from './split-statements.ts';

/*
 * While a migration waits for a table, every request for that table queues behind it. So it waits briefly, rolls
 * back, and tries again. That also makes it the one to give way in a deadlock: a request looks for one only after
 * `deadlock_timeout`, and by then the migration hardly waits at all.
 */
const waitMs = { inAll: 250, onceSpent: 20 };
const longestPauseMs = 2000;

export const isLockConflict = (error: unknown): boolean => ['55P03', '40P01'].includes(codeOf(error) ?? '');

function modeFor(statement: Statement): string | undefined {
  if (/^create (unique |or replace )?(index|trigger|table) /i.test(statement.words))
    return 'share row exclusive';
  return /^(alter|drop|truncate|lock) /i.test(statement.words) && !validates(statement)
    ? 'access exclusive'
    : undefined;
}

async function tablesIn(session: QueryExecutorProvider, { words }: Statement): Promise<string[]> {
  const names = words.match(/(?:"[^"]+"|[^\s".]+)(?: \. (?:"[^"]+"|[^\s".]+))?/g) ?? [];
  const { rows } = await sql<{ name: string }>`
    select oid::regclass::text as name from pg_class
    where oid in (select to_regclass(word) from unnest(${names}::text[]) as word)
      and relkind in ('r', 'p') and pg_has_role(relowner, 'usage')`.execute(session);
  return rows.map(({ name }) => name);
}

export interface LockTimeout {
  /** Begins an attempt in its transaction, and gives what to send before each statement. */
  begin(transaction: QueryExecutorProvider): Promise<() => string>;
  /** Lets traffic through, after an attempt that could not get a lock. */
  giveWay(blocked: Statement | undefined): Promise<void>;
}

export function lockTimeout(): LockTimeout {
  let contested: Statement[] = [];
  let conflicts = 0;

  return {
    async begin(transaction) {
      const { rows } = await sql<{ ms: number | null }>`
        select min(nullif(reset_val::int, 0) / case name when 'deadlock_timeout' then 2 else 1 end) as ms
        from pg_settings where name in ('lock_timeout', 'deadlock_timeout')`.execute(transaction);
      const mostMs = Math.max(Math.min(rows[0]?.ms ?? Infinity, waitMs.inAll), 1);
      const start = performance.now();
      function limit(): string {
        const leftMs = Math.max(mostMs - (performance.now() - start), Math.min(waitMs.onceSpent, mostMs));
        return `set local lock_timeout = ${Math.ceil(leftMs)}; `;
      }
      // Requests that take two tables in the other order would win every time. Every second attempt follows theirs.
      for (const statement of conflicts % 2 ? contested : []) {
        const [mode, tables] = [modeFor(statement), await tablesIn(transaction, statement)];
        if (mode && tables.length > 0)
          await sql.raw(`${limit()}lock table ${tables.join()} in ${mode} mode`).execute(transaction);
      }
      return limit;
    },
    giveWay(blocked) {
      if (blocked) contested = [blocked, ...contested.filter(({ text }) => text !== blocked.text)];
      return sleep(Math.min(250 * ++conflicts, longestPauseMs) * (1 + Math.random() / 2));
    },
  };
}
