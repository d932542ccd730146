import { randomUUID } from 'node:crypto';
import { subgraphUnavailable } from '@orrery/runtime';
import { z } from 'zod';
import { toGraphqlErrors } from '../execution/response-errors.ts';
import { clientPath } from '../planning/safe-names.ts';
import type { Origin } from '../subgraphs/call-context.ts';
import { isDataObject, toSubgraphAnswer, type SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { UpstreamFailure } from '../subgraphs/upstream-sink.ts';
import type { Binding } from './binding.ts';

export interface UpstreamEvent {
  readonly id: string;
  /** Undefined for a checkpoint, which only says how far the stream has got. */
  readonly answer: SubgraphAnswer | undefined;
  /** The plan that it was asked for under, which a reload may since have replaced. */
  readonly binding: Binding;
  readonly bytes: number;
  /** Whether a kit subgraph says that every other subscriber would have got the same. */
  readonly isShared: boolean;
}

interface UpstreamOptions {
  readonly origin: Origin;
  /** A subgraph that cannot resume has to be read all the time. Past this much of its events waiting, the stream ends. */
  readonly maxWaitingBytes: number;
  readonly lastEventId: string | undefined;
  readonly sinceMs: number;
  /** Whether to ask which events are the same for every subscriber. */
  readonly asksSharing: boolean;
  /** Whether it goes on from another that had connected, and so has no deadline. */
  readonly hasConnected: boolean;
}

/** The ids that the gateway makes up for a subgraph that has none. Nothing can resume from one. */
export const localIdPrefix = 'local.';

const withEventId = z.object({
  extensions: z.object({ eventId: z.string().regex(/^[!-~]{1,200}$/), shared: z.unknown().optional() }),
});

/** With this many events waiting, a subgraph that can resume is left until they are done. */
const pauseAt = 100;
/** This many of one that cannot may wait, however large they are. */
const alwaysWaiting = 1000;
/** What an event takes up beside its text. */
const overheadBytes = 200;
/** A subscription that the subgraph ends for a fault this often in a row, each within this time of the last, is given up. */
const rejections = { count: 3, withinMs: 60_000 };

/**
 * One subscription at a subgraph, kept going through its restarts by resuming after the last event received.
 * Only the first connection has a deadline.
 */
export class Upstream {
  readonly #options: UpstreamOptions;
  readonly #queue: UpstreamEvent[] = [];
  readonly #startedAt = performance.now();
  #binding: Binding;
  #cursor: string | undefined;
  #unsubscribe: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #hasConnected: boolean;
  #isPaused = false;
  #failures = 0;
  #rejected = { count: 0, at: 0 };
  #isAlone = false;
  #waitingBytes = 0;
  #ending: { readonly error?: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(binding: Binding, options: UpstreamOptions) {
    this.#binding = binding;
    this.#options = options;
    this.#cursor = options.lastEventId;
    this.#hasConnected = options.hasConnected;
    this.#open();
  }

  /** Follows a reload. It subscribes anew only if the subgraph or the question to it has changed. */
  rebind(binding: Binding): void {
    const { client, request } = this.#binding;
    this.#binding = binding;
    if (client !== binding.client || request.query !== binding.request.query) this.#open();
  }

  /** Events that have already arrived can still be taken. */
  end(error?: unknown): void {
    this.#close();
    this.#ending ??= { error };
    this.#wake?.();
  }

  /** The next event, or undefined at the end. */
  async take(): Promise<UpstreamEvent | undefined> {
    if (this.#isPaused && this.#queue.length === 0) this.#open();
    while (this.#queue.length === 0 && !this.#ending) await new Promise<void>((wake) => (this.#wake = wake));
    if (this.#queue.length === 0 && this.#ending?.error) throw this.#ending.error;
    const event = this.#queue.shift();
    this.#waitingBytes -= event?.bytes ?? 0;
    return event;
  }

  #close(): void {
    clearTimeout(this.#timer);
    this.#unsubscribe?.();
  }

  #open(): void {
    this.#close();
    if (this.#ending) return;
    this.#isPaused = false;
    const { client, request } = this.#binding;
    const startedAt = this.#startedAt - this.#options.sinceMs;
    const extensions = {
      checkpoints: true,
      sharing: (this.#options.asksSharing && !client.options.extensions) || undefined,
      lastEventId: this.#cursor,
      // Read when the message is sent, which is only after the socket has connected.
      get sinceMs(): number {
        return performance.now() - startedAt;
      },
    };
    this.#unsubscribe = client.subscribe(
      { ...request, extensions },
      { ...this.#options.origin, isAlone: this.#isAlone },
      {
        connected: () => (this.#hasConnected = true),
        next: (result) => this.#receive(result),
        fail: (failure) => this.#fail(failure),
        complete: () => this.end(),
      },
    );
  }

  #giveUp(cause: Error): void {
    this.end(subgraphUnavailable(this.#binding.client.name, cause));
  }

  #receive(result: unknown): void {
    const binding = this.#binding;
    const answer = toSubgraphAnswer(result, binding.client.options);
    // This is how a server says that it could not open the subscription.
    if (answer && isDataObject(result) && !('data' in result)) {
      this.#close();
      this.#fail({ kind: 'errors', errors: answer.errors });
      return;
    }
    const { eventId: id, shared } = withEventId.safeParse(result).data?.extensions ?? {};
    this.#cursor = id ?? this.#cursor;
    if (answer) this.#failures = 0;
    const bytes = id ? 0 : JSON.stringify(result).length + overheadBytes;
    if (id ?? answer) {
      this.#queue.push({
        id: id ?? localIdPrefix + randomUUID(),
        answer,
        binding,
        bytes,
        isShared: shared === true,
      });
      this.#waitingBytes += bytes;
    }
    this.#wake?.();
    if (id && this.#queue.length >= pauseAt) {
      this.#close();
      this.#isPaused = true;
    } else if (this.#queue.length > alwaysWaiting && this.#waitingBytes > this.#options.maxWaitingBytes) {
      this.#giveUp(new Error('Its events came faster than they were delivered'));
    }
  }

  #fail(failure: UpstreamFailure): void {
    const now = performance.now();
    if (failure.kind === 'refused') return this.end(failure.error);
    if (
      failure.kind === 'errors' &&
      failure.errors.some(({ extensions }) => extensions.code !== 'SUBGRAPH_UNAVAILABLE')
    ) {
      const faults = failure.errors.map((error) => ({ error, path: error.path && clientPath(error.path) }));
      return this.end(new AggregateError(toGraphqlErrors(faults)));
    }
    if (failure.kind === 'rejected') {
      // It may be another subscription on the same socket that the subgraph cannot stand.
      this.#isAlone = true;
      const { count, at } = this.#rejected;
      this.#rejected = { count: now - at < rejections.withinMs ? count + 1 : 1, at: now };
      if (this.#rejected.count >= rejections.count) return this.#giveUp(failure.cause);
    }
    if (!this.#hasConnected && now - this.#startedAt > this.#binding.client.options.timeoutMs)
      return this.#giveUp(new Error('No connection could be made'));
    const pauseMs = Math.min(50 * 2 ** this.#failures++, 1000);
    this.#timer = setTimeout(() => this.#open(), pauseMs * (0.5 + Math.random() / 2));
    return undefined;
  }
}
