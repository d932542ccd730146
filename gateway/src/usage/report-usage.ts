import { repeat, type Log } from '@orrery/runtime';
import type { RegistryClient } from '@orrery/supergraph/registry';
import { createUsageRecorder, type UsageRecorder } from './record-usage.ts';

const mutation =
  'mutation ($operations: Float!, $entries: [UsageEntry!]!) { reportUsage(operations: $operations, entries: $entries) }';

/** Tells the registry what has been used: every few seconds, and once more when it is disposed of. */
export function reportUsage(registry: RegistryClient, log: Log): UsageRecorder & AsyncDisposable {
  const recorder = createUsageRecorder();
  const send = (signal: AbortSignal): Promise<void> =>
    recorder.flush((report) => registry.ask(mutation, report, signal));
  const stack = new AsyncDisposableStack();
  stack.defer(() => send(AbortSignal.timeout(2000)).catch(() => log.warn('the last usage report was lost')));
  const run = (signal: AbortSignal): Promise<void> =>
    send(AbortSignal.any([signal, AbortSignal.timeout(10_000)]));
  stack.use(repeat({ name: 'usage reports', everyMs: 5000, retryMs: 5000, run }, log));
  return Object.assign(stack, recorder);
}
