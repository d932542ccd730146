import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, reasonOf, settingName, type Log } from '@orrery/runtime';
import { explain, isLasting } from './connection/lasting-faults.ts';
import { askQuickly, closeLink, type Link } from './connection/open-link.ts';
import { readOnlyServer, serverAt } from './connection/server.ts';
import { targetOf } from './connection/target.ts';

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
        if (isLasting(error) || Date.now() >= deadline) throw cannotUse(service, error, setting);
        if (tries === 0) log.warn({ reason: reasonOf(error) }, 'waiting for the database');
        await sleep(200);
      }
    }
  }

  async function open(stack: AsyncDisposableStack, address: string): Promise<Link> {
    const { target_session_attrs: kind } = targetOf(address);
    if (kind === 'read-only' || kind.endsWith('standby'))
      throw new Failure(
        `a service writes, so target_session_attrs must be read-write, primary or any, not ${kind}`,
      );
    const link = stack.adopt(await serverAt(service, address).open(timeoutMs), closeLink);
    await checkServer(link);
    return link;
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
