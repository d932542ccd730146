import { cacheFacts, type ExtendedFacts } from '@orrery/runtime';
import type { ServiceCall } from './reads.ts';

type Described = Pick<ExtendedFacts, 'callees' | 'mayVary'> | { readonly reason: string };

/** What the answers of other services were made from. The gateway revalidates that with each of them. */
export function describeCalls(calls: readonly ServiceCall[]): Described {
  if (calls.length === 0) return {};
  const callees = new Map<string, { service: string; version: string; tags: number[] }>();
  let mayVary = false;
  for (const { service, facts: given } of calls) {
    const facts = cacheFacts.safeParse(given).data;
    if (!facts) return { reason: `a call to ${service} failed, or ${service} has no cache` };
    if ('reason' in facts) return { reason: `the answer of ${service} is not cached: ${facts.reason}` };
    const { version } = facts;
    const before = callees.get(service);
    if (before && before.version !== version) return { reason: `${service} answered in two versions` };
    const tags = [...new Set([before?.tags ?? [], facts.tags, facts.each ?? []].flat(2))];
    callees.set(service, { service, version, tags });
    mayVary ||= !!(facts.mayVary ?? facts.reorderedBy);
  }
  return { callees: [...callees.values()], ...(mayVary && { mayVary }) };
}
