import { parseExactJson } from '@orrery/runtime';
import type { CallContext } from '../subgraphs/call-context.ts';
import { freshnessOf } from '../subgraphs/freshness.ts';
import { languagesOf } from '../subgraphs/request-headers.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphCall, SubgraphClient } from '../subgraphs/subgraph-client.ts';
import { createCallKeys, type CallKeys } from './call-keys.ts';
import { InFlight } from './in-flight.ts';
import { hasToken } from './revalidated-calls.ts';
import type { Shelf, Store, Stored } from './store.ts';
import { variantOf } from './variant.ts';

interface Entry extends Stored {
  readonly expiresAt: number;
  /** Until when a client may keep it too. */
  readonly usableUntil: number;
  /** How many mutations had ended when it was asked for. */
  readonly writes: number;
  /** Whether callers with a token may have it. */
  readonly isPublic: boolean;
}

/** Ordinary HTTP caching of whole answers, for as long as a subgraph's `Cache-Control` allows. It can be stale. */
export class MaxAgeCalls {
  /** A mutation through this gateway drops all entries. */
  writes = 0;
  readonly #client: SubgraphClient;
  readonly #entries: Shelf<Entry>;
  readonly #callKeys: CallKeys;
  readonly #inFlight: InFlight;
  readonly #maxBytes: number;

  constructor(client: SubgraphClient, store: Store, maxBytes: number) {
    this.#client = client;
    this.#entries = store.shelf();
    this.#callKeys = createCallKeys(store);
    this.#inFlight = new InFlight(client.name);
    this.#maxBytes = maxBytes;
  }

  async call(call: SubgraphCall, context: CallContext): Promise<SubgraphAnswer> {
    const { visit, tally } = context;
    const { forwardAuthorization } = this.#client.options;
    const {
      keys,
      history: { reasons },
    } = this.#callKeys.of(call, variantOf(this.#client, context, call.headerChanges));
    const key = keys.join() + JSON.stringify(languagesOf(visit));
    const sendsToken = forwardAuthorization && hasToken(context);
    const audience = sendsToken ? 0 : 1;
    const find = (): Entry | undefined => {
      const entry = this.#entries.get(key);
      const isFresh = entry && entry.writes === this.writes && entry.expiresAt > performance.now();
      return isFresh &&
        (entry.isPublic || !sendsToken) &&
        tally.bytes + 3 * entry.text.length < this.#maxBytes
        ? entry
        : undefined;
    };

    const entry = find() ?? (!reasons[audience] && (await this.#inFlight.join(key, context)) && find());
    if (entry) {
      tally.bytes += Buffer.byteLength(entry.text);
      tally.maxAge = Math.min(
        tally.maxAge ?? Infinity,
        Math.max(Math.floor((entry.usableUntil - performance.now()) / 1000), 0),
      );
      return { errors: [], ...Object(parseExactJson(entry.text)), cache: { hits: keys.length } };
    }
    return this.#inFlight.run(key, context, async () => {
      const [{ writes }, askedAt] = [this, performance.now()];
      const answer = await this.#client.call(call, context);
      const { headers = {}, data, extensions } = answer;
      const isPublic =
        /\b(public|s-maxage)\b/i.test(headers['cache-control'] ?? '') &&
        !/authorization/i.test(String(headers.vary));
      const reason = (reasons[audience] =
        this.#whyNot(answer) ??
        (sendsToken && !isPublic ? 'it was asked for with a token, and is not public' : undefined));
      const { shared, anywhere } = freshnessOf(headers);
      const times = { expiresAt: askedAt + 1000 * shared, usableUntil: askedAt + 1000 * anywhere };
      if (!reason)
        this.#entries.set(key, { text: JSON.stringify({ data, extensions }), ...times, writes, isPublic });
      return Object.assign(answer, { cache: { hits: 0, reason } });
    });
  }

  #whyNot({ errors, headers = {} }: SubgraphAnswer): string | undefined {
    if (errors.length > 0) return 'the answer has errors';
    if (['set-cookie', ...this.#client.options.returnHeaders].some((name) => headers[name]))
      return 'it has a cookie, or a header for the client';
    return freshnessOf(headers).shared > 0 ? undefined : 'its Cache-Control does not allow it';
  }
}
