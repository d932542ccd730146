import { hash } from 'node:crypto';
import { z } from 'zod';
import type { Job } from '../process/repeat.ts';
import type { Anonymous, SignedInUser } from './caller.ts';
import { scopesOf } from './claims.ts';

export const revocationPage = z.object({
  /** For the next time. */
  cursor: z.string(),
  entries: z.array(
    z.object({
      /** The SHA-256 of a session's id or a user's, in hex, cut to 32 digits. */
      key: z.string(),
      /** The session has ended, the user is deleted, or that is the user's role now. */
      state: z.string(),
      /** How often the user has been demoted. A token says how often they had been when it was issued. */
      demotions: z.number().optional(),
      /** In seconds since the epoch. */
      at: z.number(),
      /** Until no token that it concerns is left. */
      keepS: z.number(),
    }),
  ),
});

export type RevocationPage = z.output<typeof revocationPage>;

/** Gives what has changed since a cursor, or all that still matters. */
export type ReadRevocations = (cursor: string | undefined) => Promise<RevocationPage>;

/** Whether a process's copy of the list is up to date. `none`: the issuer has no list. */
export type RevocationState = 'none' | 'current' | 'behind';

const currentForMs = 2000;

type Entry = RevocationPage['entries'][number] & { readonly forgetAt: number };

const keyOf = (id: string): string => hash('sha256', id).slice(0, 32);
const revoked: Anonymous = { signedIn: false, token: 'revoked' };

function isDemoted({ claims }: SignedInUser, { state, demotions }: Entry): boolean {
  return demotions ? Number(claims?.demotions ?? 0) < demotions : state === 'USER';
}

/** With no role but the one that everybody has, and only the scopes of that. */
function asPlainUser(user: SignedInUser): SignedInUser {
  const { project_roles: _, user_scope: scope, scope: __, ...rest } = user.claims ?? {};
  const claims = { ...rest, role: 'USER', ...(scope !== undefined && { scope }) };
  return { ...user, role: 'USER', claims, scopes: scopesOf(claims) };
}

/** A copy of auth's list of tokens that have been taken back before their time. While auth is down, it stays as it is. */
export class Revocations {
  readonly #entries = new Map<string, Entry>();
  readonly #watchers = new Set<() => void>();
  #read: ReadRevocations | undefined;
  #cursor: string | undefined;
  #readAt = -Infinity;
  #sweptAt = performance.now();

  readonly job: Job = { name: 'revoked tokens', everyMs: 500, retryMs: 500, run: () => this.#update() };

  /** The first time, it waits for the list, so that no token is accepted before that is known. */
  async follow(read: ReadRevocations | undefined): Promise<void> {
    if (read && this.#cursor === undefined) this.#learn(await read(undefined));
    this.#read = read ?? this.#read;
  }

  /** Gives the function that says who a good token's user counts as now. */
  standingOf(user: SignedInUser): () => SignedInUser | Anonymous {
    const [userKey, sessionKey] = [keyOf(user.id), keyOf(user.sessionId)];
    const demoted = (user.role === 'ADMIN' || user.claims?.project_roles !== undefined) && asPlainUser(user);
    return () => {
      const ofUser = this.#entries.get(userKey);
      // A provider's user who signs in again after their deletion is a new one.
      if (ofUser?.state === 'deleted' && Number(user.claims?.iat ?? 0) <= ofUser.at) return revoked;
      if (user.provider) return user;
      if (this.#entries.get(sessionKey)?.state === 'ended') return revoked;
      return demoted && ofUser && isDemoted(user, ofUser) ? demoted : user;
    };
  }

  state(): RevocationState {
    if (!this.#read) return 'none';
    return performance.now() - this.#readAt < currentForMs ? 'current' : 'behind';
  }

  /** Calls back after each change to the list. */
  watch(watcher: () => void): Disposable {
    this.#watchers.add(watcher);
    return { [Symbol.dispose]: () => void this.#watchers.delete(watcher) };
  }

  async #update(): Promise<void> {
    if (this.#read) this.#learn(await this.#read(this.#cursor));
    const now = performance.now();
    if (now - this.#sweptAt < 60_000) return;
    this.#sweptAt = now;
    for (const [key, { forgetAt }] of this.#entries) if (forgetAt < now) this.#entries.delete(key);
  }

  #learn({ cursor, entries }: RevocationPage): void {
    [this.#cursor, this.#readAt] = [cursor, performance.now()];
    // Not only by time: after a failover it is another server's.
    const news = entries.filter(({ key, at, demotions = 0 }) => {
      const known = this.#entries.get(key);
      return !known || at > known.at || demotions > (known.demotions ?? Infinity);
    });
    for (const entry of news)
      this.#entries.set(entry.key, { ...entry, forgetAt: performance.now() + 1000 * entry.keepS });
    if (news.length > 0) for (const watcher of this.#watchers) watcher();
  }
}
