import { changesPath, revalidation, type Revalidation } from '@orrery/runtime';
import { exchange } from './exchange.ts';
import type { Headers } from './request-headers.ts';
import type { Endpoint } from './subgraph-calls.ts';

/** Asks a kit subgraph what has changed since a cursor. Undefined if it cannot say, in a fifth of a call's time. */
export function changesFetcher(
  { dispatcher, url: base, options, maxBytes }: Endpoint,
  headers: Headers,
): (cursor: string | undefined) => Promise<Revalidation | undefined> {
  const url = new URL(base);
  url.pathname = url.pathname.replace(/\/?$/, changesPath);
  return async (cursor) => {
    let bytes = 0;
    const onBytes = (count: number): boolean => (bytes += count) <= maxBytes;
    const posting = {
      url,
      headers,
      body: JSON.stringify({ cursor }),
      timeoutMs: options.timeoutMs / 5,
      cancel: undefined,
      onBytes,
    };
    const outcome = await exchange(dispatcher, posting, maxBytes);
    try {
      return outcome.kind === 'answer' && outcome.status === 200
        ? revalidation.parse(JSON.parse(outcome.body.toString()))
        : undefined;
    } catch {
      return undefined;
    }
  };
}
