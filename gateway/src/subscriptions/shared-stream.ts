import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { presentError } from '@orrery/runtime';
import { newTally, type Origin } from '../subgraphs/call-context.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { Delivery, Mailbox } from './mailbox.ts';
import type { Upstream, UpstreamEvent } from './upstream.ts';

/** How long one reader can hold up the others. */
const graceMs = 250;

/** How long a stream waits for its fastest reader before it drops them all. */
const stallMs = 5000;

/** What an event takes up beside its text. */
const overheadBytes = 1000;

/** One upstream subscription, whose events are completed once, in order, for all its subscribers. */
export class SharedStream {
  readonly mailboxes = new Set<Mailbox>();
  readonly upstream: Upstream;
  /** The id of the last event handed out. */
  cursor: string | undefined;
  readonly #origin: Origin;
  readonly #closed = new AbortController();

  constructor(upstream: Upstream, origin: Origin, cursor: string | undefined) {
    this.upstream = upstream;
    this.cursor = cursor;
    this.#origin = origin;
    setMaxListeners(0, this.#closed.signal);
  }

  close(): void {
    this.#closed.abort();
    this.upstream.end();
  }

  /** Runs until the stream ends. Right after each event, `advanced` may move the subscribers elsewhere. */
  async run(advanced: (id: string) => void): Promise<void> {
    const { signal } = this.#closed;
    for (
      let event = await this.upstream.take();
      event && !signal.aborted;
      event = await this.upstream.take()
    ) {
      const delivery = event.answer && (await this.#complete(event, event.answer));
      if (signal.aborted) return;
      if (delivery) for (const mailbox of this.mailboxes) mailbox.put(delivery);
      advanced(event.id);
      await this.#keepPace();
    }
  }

  async #complete(
    { id, binding: { graph, admitted } }: UpstreamEvent,
    answer: SubgraphAnswer,
  ): Promise<Delivery> {
    const context = { ...this.#origin, gone: this.#closed.signal, tally: newTally() };
    const { data, errors } = await graph.executor.execute(admitted, context, answer);
    const presented = errors?.map((error) => presentError(error, context.scope));
    const result = {
      ...(presented && { errors: presented }),
      data,
      extensions: { ...context.tally.extensions, eventId: id },
    };
    return { result, bytes: JSON.stringify(result).length + overheadBytes };
  }

  /** A burst outruns any reader. So the stream waits a moment for one that falls behind, and longer if all do. */
  async #keepPace(): Promise<void> {
    const start = performance.now();
    for (let now = start; this.mailboxes.size > 0; now = performance.now()) {
      const behind = this.mailboxes
        .values()
        .map(({ behindSince }) => behindSince)
        .filter((since) => since !== undefined)
        .toArray();
      if (behind.length < this.mailboxes.size && behind.every((since) => now - since > graceMs)) return;
      if (now - start > stallMs) for (const mailbox of this.mailboxes) mailbox.drop();
      await sleep(5);
    }
  }
}
