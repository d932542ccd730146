import { repeat, type Log } from '@orrery/runtime';
import type { RegistryClient } from '@orrery/supergraph/registry';
import { createOperationRecords } from './operation-records.ts';
import { createUsageRecorder, type UsageRecorder } from './record-usage.ts';

const mutation =
  'mutation ($operations: Float!, $entries: [UsageEntry!]!) { reportUsage(operations: $operations, entries: $entries) }';

const recording = 'mutation ($operations: [JSON!]!) { recordOperations(operations: $operations) }';

/** Tells the registry what has been used: every few seconds, and once more when it is disposed of. */
export function reportUsage(
  registry: RegistryClient,
  contract: string,
  log: Log,
): UsageRecorder & AsyncDisposable {
  const records = createOperationRecords(contract);
  const recorder = createUsageRecorder(records, contract);
  async function send(signal: AbortSignal): Promise<void> {
    // A registry of an earlier release refuses these. Uses of what it lacks are judged by their coordinates.
    await records.flush((operations) => registry.ask(recording, { operations }, signal)).catch(() => {});
    await recorder.flush((report) => registry.ask(mutation, report, signal));
  }
  const stack = new AsyncDisposableStack();
  stack.defer(() => send(AbortSignal.timeout(2000)).catch(() => log.warn('the last usage report was lost')));
  const run = (signal: AbortSignal): Promise<void> =>
    send(AbortSignal.any([signal, AbortSignal.timeout(10_000)]));
  stack.use(repeat({ name: 'usage reports', everyMs: 5000, retryMs: 5000, run }, log));
  return Object.assign(stack, recorder);
}
