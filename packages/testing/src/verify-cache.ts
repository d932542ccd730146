import {
  cacheFacts,
  cacheHeader,
  changesPath,
  revalidation,
  gatewayAccepts,
  mismatchMessage,
  staleFields,
  usableFacts,
  type Revalidation,
} from '@orrery/runtime';
import { buildClientSchema, getIntrospectionQuery, parse } from 'graphql';
import type { GraphqlClient, GraphqlResponse } from './client.ts';

interface Kept {
  readonly text: string;
  readonly tags: readonly number[];
  readonly since: Revalidation;
}

/** A test may be holding a lock, or the whole pool, that a confirmation would wait for. */
const confirmMs = 300;

/**
 * Stands in for the gateway's cache in front of one subgraph. A query that is sent again is compared with the answer that
 * the cache would have given, and throws if that was stale. No resolver runs more often for it.
 */
export function verifyingCache(url: string, request: GraphqlClient['request']): GraphqlClient['request'] {
  const answers = new Map<string, Kept>();

  async function revalidate(cursor?: string): Promise<Revalidation | undefined> {
    const response = await fetch(url + changesPath, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ cursor }),
      signal: AbortSignal.timeout(confirmMs),
    }).catch(() => undefined);
    return revalidation.safeParse(await response?.json().catch(() => undefined)).data;
  }

  async function stillHolds({ tags, since }: Kept): Promise<boolean> {
    const changes = await revalidate(since.cursor);
    const changed = changes?.version === since.version && changes.tags;
    return !!changed && !tags.some((tag) => changed.includes(tag));
  }

  /** Of two concurrent answers, the one that came last may be the older. So both have to hold. */
  async function compare(query: string, kept: Kept, fresh: Kept): Promise<void> {
    if (!(await stillHolds(kept)) || !(await stillHolds(fresh))) return;
    const schema = buildClientSchema((await request(getIntrospectionQuery())).data);
    const facts = { readsTables: kept.tags.length > 0 };
    const fields = staleFields(schema, parse(query), [JSON.parse(kept.text), JSON.parse(fresh.text)], facts);
    if (fields.length > 0) throw new Error(mismatchMessage(fields, facts));
  }

  return async (query, options = {}) => {
    const since = /^\s*(query\b|\{)/.test(query) ? await revalidate() : undefined;
    if (!since) return request(query, options);
    const headers = { accept: gatewayAccepts, [cacheHeader]: 'facts', ...options.headers };
    const { extensions, ...response }: GraphqlResponse & { extensions?: { cache?: unknown } } = await request(
      query,
      { ...options, headers },
    );
    const given = cacheFacts.safeParse(extensions?.cache).data;
    const facts = usableFacts(given);
    const audience = Array.isArray(facts?.audience) ? given?.caller : facts?.audience;
    if (!facts || !audience || facts.mayVary || facts.callees || facts.version !== since.version)
      return response;

    const key = JSON.stringify([query, options.variables, audience]);
    const tags = [facts.tags, facts.each ?? [], facts.reorderedBy ?? []].flat(2);
    const [kept, fresh] = [answers.get(key), { text: JSON.stringify(response.data), since, tags }];
    answers.set(key, fresh);
    if (kept && kept.text !== fresh.text) await compare(query, kept, fresh);
    return response;
  };
}
