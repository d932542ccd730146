import { presentError } from '@orrery/runtime';
import { newTally, type Origin } from '../subgraphs/call-context.ts';
import { copyOf, type SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { Binding } from './binding.ts';
import type { Delivery } from './subscriber-queue.ts';

/** Whom an event is completed for. Those with the same key have the same rights. */
export interface Recipient {
  readonly key: string;
  readonly origin: Origin;
  readonly binding: Binding;
}

export interface Event {
  readonly id: string;
  readonly answer: SubgraphAnswer;
  readonly gone: AbortSignal;
}

/** What an event takes up beside its text. */
const overheadBytes = 1000;

/** How many tokens' calls are made at a time. */
const atOnce = 100;

/** Makes the calls that an event needs. */
export async function completeEvent(
  { id, answer, gone }: Event,
  { origin, binding }: Omit<Recipient, 'key'>,
): Promise<Delivery & { isForAnyone: boolean }> {
  const context = { ...origin, gone, tally: newTally(), isForMany: true };
  const { data, errors } = await binding.graph.executor.execute(binding.admitted, context, {
    ...answer,
    data: answer.data && copyOf(answer.data),
  });
  const presented = errors?.map((error) => presentError(error, context.scope));
  const result = {
    ...(presented && { errors: presented }),
    data,
    extensions: { ...context.tally.extensions, eventId: id },
  };
  return {
    result,
    bytes: JSON.stringify(result).length + overheadBytes,
    isForAnyone: !errors && context.tally.audience === 'anyone',
  };
}

/**
 * For subscribers with different tokens. It completes the event for one, and again for each other token only if a
 * subgraph looked at that one's. `then` runs as soon as all have theirs, those who joined meanwhile too.
 */
export async function completeForEach<Each extends Recipient>(
  event: Event,
  recipients: ReadonlySet<Each>,
  then: (deliveryFor: (each: Each) => Delivery | undefined) => void,
): Promise<void> {
  const [first] = recipients;
  if (!first) return;
  const delivery = await completeEvent(event, first);
  if (delivery.isForAnyone) return then(() => delivery);

  const deliveries = new Map<string, Delivery>([[first.key, delivery]]);
  for (;;) {
    const waiting = new Map(
      recipients
        .values()
        .filter(({ key }) => !deliveries.has(key))
        .map((each) => [each.key, each]),
    );
    if (waiting.size === 0 || event.gone.aborted) return then(({ key }) => deliveries.get(key));
    const next = waiting
      .values()
      .take(atOnce)
      .map(async (each) => deliveries.set(each.key, await completeEvent(event, each)));
    await Promise.all(next);
  }
}
