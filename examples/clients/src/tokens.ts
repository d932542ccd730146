import { get, set } from 'idb-keyval';
import type { RefreshMutation } from './generated/operations.ts';

type Tokens = RefreshMutation['refreshSession'] | undefined;

/** A refresh token works once, and a second use ends the session. So whoever shares one takes turns here. */
export type TokenStore = (change: (old: Tokens) => Promise<Tokens>) => Promise<Tokens>;

/** For a browser. Not in localStorage, where a tab can still read the old value after it has got the lock. */
export function sharedByTabs(key: string): TokenStore {
  return (change) =>
    navigator.locks.request(key, async () => {
      const old = await get<Tokens>(key);
      const tokens = await change(old);
      if (tokens !== old) await set(key, tokens);
      return tokens;
    });
}

export function inMemory(): TokenStore {
  let latest = Promise.resolve<Tokens>(undefined);
  return (change) => {
    const [before, next] = [latest, latest.then(change)];
    latest = next.catch(() => before);
    return next;
  };
}
