import { codeOf } from '@orrery/runtime';
import { isFunctionDenied } from '../database-errors.ts';
import { askQuickly, closeLink, openLink, type Link } from './open-link.ts';
import { targetOf, wantsStandby, type Target } from './target.ts';

export const readOnlyServer: Error = new Error('the server is read-only, as a standby is');

/** Whatever a URL leads to at present, for all of a process's connections to it. */
export interface Server {
  open(timeoutMs: number, role?: string): Promise<Link>;
  /** Says that a connection has failed or turned read-only. The others that are open will have too. */
  distrust(link: Link): void;
  isTrusted(link: Link): boolean;
  /** Asks over a new connection whether a silent one is still at work. */
  isWorking(link: Link): Promise<boolean>;
}

const checkMs = 4000;

/** `keepsSessions` vouches that a pooler in between, if there is one, is in session mode. */
export function serverAt(
  service: string,
  url: string,
  { keepsSessions = false, onlyReads = false } = {},
): Server {
  const given = targetOf(url);
  const target: Target =
    wantsStandby(given) && !onlyReads ? { ...given, target_session_attrs: 'any' } : given;
  let trusted = new WeakSet<Link>();
  let last: Link | undefined;

  async function open(timeoutMs: number, role?: string): Promise<Link> {
    const applicationName = ['orrery', service, role].filter(Boolean).join('-');
    const opened = await openLink(target, { applicationName, timeoutMs, lastGood: last?.address });
    const link = { ...opened, sharesSession: opened.isPooled && !keepsSessions };
    // The server has been demoted, or the address has moved: those that are open were told otherwise.
    if (link.isReadOnly && last?.isReadOnly === false) trusted = new WeakSet();
    last = link;
    trusted.add(link);
    return link;
  }

  return {
    open,
    distrust(link): void {
      if (trusted.has(link)) trusted = new WeakSet();
    },
    isTrusted: (link) => trusted.has(link),
    async isWorking({ client, isPooled }): Promise<boolean> {
      const pid = Number(Reflect.get(client, 'processID'));
      const isAtWork = `select from pg_stat_activity where pid = ${pid}
        and (state not like 'idle%' or state_change > now() - interval '2 s')`;
      let other: Link | undefined;
      try {
        other = await open(checkMs, 'check');
        return isPooled || (await askQuickly(other.client, isAtWork, checkMs)) !== undefined;
      } catch (error) {
        // A server that has no room for another connection, or will not say, is up.
        return codeOf(error) === '53300' || isFunctionDenied(error);
      } finally {
        if (other) void closeLink(other);
      }
    },
  };
}
