import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { OperationRequest } from '../admission/admit.ts';
import type { Origin } from '../subgraphs/call-context.ts';
import type { Binding } from './binding.ts';
import { completeEvent, completeForEach, type Recipient } from './complete-event.ts';
import type { Delivery, SubscriberQueue } from './subscriber-queue.ts';
import type { Upstream, UpstreamEvent } from './upstream.ts';

/** One subscriber. */
export interface Member extends Recipient {
  readonly queue: SubscriberQueue;
  readonly request: OperationRequest;
  binding: Binding;
  stream?: SharedStream | undefined;
}

interface StreamOptions {
  readonly key: string;
  readonly upstream: Upstream;
  /** Whose token it has. A common stream has none, and its members may each have their own. */
  readonly owner: Origin | undefined;
  readonly cursor: string | undefined;
}

/** How long one reader can hold up the others. */
const graceMs = 250;

/** How long a stream waits for its fastest reader before it drops them all. */
const stallMs = 5000;

/** One upstream subscription, whose events are completed once, in order, for all its subscribers. */
export class SharedStream {
  readonly members = new Set<Member>();
  readonly key: string;
  readonly upstream: Upstream;
  readonly owner: Origin | undefined;
  /** The id of the last event handed out. */
  cursor: string | undefined;
  /** Whether it is working on an event, which is then from before anybody who joins now. */
  isBusy = false;
  readonly #closed = new AbortController();

  constructor({ key, upstream, owner, cursor }: StreamOptions) {
    this.key = key;
    this.upstream = upstream;
    this.owner = owner;
    this.cursor = cursor;
    setMaxListeners(0, this.#closed.signal);
  }

  close(): void {
    this.#closed.abort();
    this.upstream.end();
  }

  /**
   * Runs until the stream ends, which a common one does before an event that is not the same for all. Right after
   * each event, `advanced` may move the subscribers elsewhere.
   */
  async run(advanced: (event: UpstreamEvent) => void): Promise<void> {
    const { signal: gone } = this.#closed;
    for (let event = await this.upstream.take(); event && !gone.aborted; event = await this.upstream.take()) {
      const { id, answer, binding, isShared } = event;
      const current = event;
      this.isBusy = true;
      const handOut = (deliveryFor?: (member: Member) => Delivery | undefined): void => {
        if (gone.aborted) return;
        for (const member of deliveryFor ? this.members : []) {
          const delivery = deliveryFor?.(member);
          if (delivery) member.queue.put(delivery);
        }
        this.cursor = id;
        advanced(current);
      };
      if (!this.owner && !isShared) return;
      if (!answer) {
        handOut();
      } else if (this.owner) {
        const delivery = await completeEvent({ id, answer, gone }, { origin: this.owner, binding });
        handOut(() => delivery);
      } else {
        await completeForEach({ id, answer, gone }, this.members, handOut);
      }
      await this.#keepPace();
      this.isBusy = false;
    }
  }

  /** A burst outruns any reader. So the stream waits a moment for one that falls behind, and longer if all do. */
  async #keepPace(): Promise<void> {
    const start = performance.now();
    for (let now = start; this.members.size > 0; now = performance.now()) {
      const behind = this.members
        .values()
        .map(({ queue }) => queue.behindSince)
        .filter((since) => since !== undefined)
        .toArray();
      if (behind.length < this.members.size && behind.every((since) => now - since > graceMs)) return;
      if (now - start > stallMs) for (const { queue } of this.members) queue.drop();
      await sleep(5);
    }
  }
}
