import { hash } from 'node:crypto';
import type { Log, Metrics } from '@orrery/runtime';
import { LRUCache } from 'lru-cache';
import type { ListedDocuments } from '../admission/published-documents.ts';
import { normalise } from './normalise.ts';
import { senderOf, type UsedOperation } from './record-usage.ts';

export type LogUnlisted = (query: string, operation: UsedOperation) => void;

/** So that a client with ever new operations cannot flood the log. The metric counts them all. */
const limits = { quietMs: 60_000, operations: 1000 };

/** For `safelist: 'log'`: says which operations `enforce` would refuse, once a minute for each, and with no literal. */
export function unlistedLogger(listed: ListedDocuments | undefined, log: Log, metrics: Metrics): LogUnlisted {
  const count = metrics.counter(
    'orrery_unlisted_operations_total',
    'Operations that the safelist would refuse.',
    [],
  );
  count({}, 0);
  const logged = new LRUCache<string, true>({ ttl: limits.quietMs, ttlAutopurge: true });
  const texts = new WeakMap<object, string>();
  return (query, used) => {
    if (listed?.has(query)) return;
    count({}, 1);
    if (logged.size >= limits.operations) return;
    const { operation } = used.admitted;
    const text = texts.get(operation.definition) ?? normalise(used.schema, operation).text.slice(0, 2000);
    texts.set(operation.definition, text);
    const sender = senderOf(used);
    const key = hash('sha1', JSON.stringify([sender, text]));
    if (logged.has(key)) return;
    logged.set(key, true);
    log.warn({ ...sender, sha256: hash('sha256', query), text }, 'an operation is not in the safelist');
  };
}
