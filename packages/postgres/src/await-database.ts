import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, reasonOf, settingName, withParameter, type DatabaseUrls, type Log } from '@orrery/runtime';
import { askQuickly, closeLink, type Link } from './connection/open-link.ts';
import { explain, isPermanent } from './connection/permanent-errors.ts';
import { readOnlyServer, serverAt } from './connection/server.ts';
import { targetOf, wantsStandby } from './connection/target.ts';
import { settleSchema } from './connection/url-schema.ts';
import type { Migration } from './migrations/read-migrations.ts';

const oldestVersion = 15;
const timeoutMs = 5000;

interface Wanted {
  readonly service: string;
  readonly url: string;
  readonly directUrl?: string | undefined;
  readonly log: Log;
}

/** For a fault in a service's database that an operator has to mend. */
export function cannotUse(service: string, error: unknown, setting = 'DATABASE_URL'): Failure {
  return new Failure(`Cannot use the database in ${settingName(service, setting)}: ${explain(error)}.`);
}

async function checkServer({ client, version, encoding, isReadOnly }: Link): Promise<void> {
  if (version < oldestVersion)
    throw new Failure(`it runs PostgreSQL ${version}, and ${oldestVersion} or newer is needed`);
  if (encoding !== 'UTF8') throw new Failure(`its encoding is ${encoding}, and UTF8 is needed`);
  if (isReadOnly) throw readOnlyServer;
  // A pooler in statement mode refuses this.
  for (const statement of ['begin', 'commit']) await askQuickly(client, statement, timeoutMs);
}

/** A notification arrives only in the same database, and only on a connection that keeps its session. */
async function checkDirect(direct: Link, usual: Link): Promise<void> {
  const channel = `orrery_${randomUUID().replaceAll('-', '')}`;
  await askQuickly(direct.client, `listen ${channel}`, timeoutMs);
  const heard = once(direct.client, 'notification', { signal: AbortSignal.timeout(2000) }).then(
    Boolean,
    () => false,
  );
  await askQuickly(usual.client, `notify ${channel}`, timeoutMs);
  if (!(await heard))
    throw new Failure('it must lead to the same database, and not through a pooler in transaction mode');
}

/**
 * Waits for a server that is still starting or being promoted, and refuses a set-up that cannot work. It gives
 * whether the service can have a session to itself, which it cannot with only a pooler.
 */
export async function awaitDatabase(
  { service, url, directUrl, log }: Wanted,
  waitMs: number,
): Promise<boolean> {
  const deadline = Date.now() + waitMs;

  async function attempt<Result>(setting: string, task: () => Promise<Result>): Promise<Result> {
    for (let tries = 0; ; tries++) {
      try {
        return await task();
      } catch (error) {
        if (isPermanent(error) || Date.now() >= deadline) throw cannotUse(service, error, setting);
        if (tries === 0) log.warn({ reason: reasonOf(error) }, 'waiting for the database');
        await sleep(200);
      }
    }
  }

  async function open(stack: AsyncDisposableStack, address: string): Promise<Link> {
    const link = stack.adopt(await serverAt(service, address).open(timeoutMs), closeLink);
    await checkServer(link);
    return link;
  }

  for (const [setting, address] of Object.entries({ DATABASE_URL: url, DATABASE_DIRECT_URL: directUrl })) {
    if (address === undefined) continue;
    const target = await attempt(setting, async () => targetOf(address));
    const parameters = [...target.ignored, ...(wantsStandby(target) ? ['target_session_attrs'] : [])];
    if (parameters.length > 0)
      log.warn(
        { setting: settingName(service, setting), parameters },
        'parameters of the database URL are ignored',
      );
  }
  const isPooled = await attempt('DATABASE_URL', async () => {
    await using stack = new AsyncDisposableStack();
    return (await open(stack, url)).isPooled;
  });
  if (directUrl === undefined) return !isPooled;
  return attempt('DATABASE_DIRECT_URL', async () => {
    await using stack = new AsyncDisposableStack();
    await checkDirect(await open(stack, directUrl), await open(stack, url));
    return true;
  });
}

/** The URLs with the schema that the service really uses, and that schema. */
export async function withSettledSchema(
  { service, url, directUrl, log }: Wanted,
  migrations: readonly Migration[],
): Promise<DatabaseUrls & { schema: string | undefined }> {
  if (!targetOf(url).schema) return { url, directUrl, schema: undefined };
  await using stack = new AsyncDisposableStack();
  const link = stack.adopt(await serverAt(service, url).open(timeoutMs), closeLink);
  const settle = (): Promise<string | undefined> =>
    settleSchema(link, migrations, { mayCreate: true, warn: (message) => log.warn(message) });
  // Another replica may be creating it.
  const schema = await settle().catch(settle);
  // Of two values the last counts, and an empty one is none.
  const set = (address: string): string =>
    withParameter(address, `currentSchema=&search_path=&schema=${encodeURIComponent(schema ?? '')}`);
  return { url: set(url), directUrl: directUrl && set(directUrl), schema };
}
