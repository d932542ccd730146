import { randomUUID } from 'node:crypto';
import { subgraphUnavailable } from '@orrery/runtime';
import { z } from 'zod';
import { toGraphqlErrors } from '../execution/response-errors.ts';
import { clientPath } from '../planning/safe-names.ts';
import { isDataObject, toSubgraphAnswer, type SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubscribeUpstream, UpstreamTarget } from '../subgraphs/upstream-sockets.ts';
import type { Binding } from './binding.ts';

export interface UpstreamEvent {
  readonly id: string;
  /** Undefined for a checkpoint, which only says how far the stream has got. */
  readonly answer: SubgraphAnswer | undefined;
  /** The plan that it was asked for under, which a reload may since have replaced. */
  readonly binding: Binding;
}

interface UpstreamOptions extends Omit<UpstreamTarget, 'url'> {
  readonly subscribe: SubscribeUpstream;
  /** How long the first connection may take. After that it never gives up. */
  readonly timeoutMs: number;
  readonly lastEventId: string | undefined;
  readonly sinceMs: number;
}

/** The ids that the gateway makes up for a subgraph that has none. Nothing can resume from one. */
export const localIdPrefix = 'local.';

const withEventId = z.object({ extensions: z.object({ eventId: z.string().regex(/^[!-~]{1,200}$/) }) });

/** With this many events waiting, a subgraph that can resume is left until they are done. */
const pauseAt = 100;
/** One that cannot has to be read all the time. */
const giveUpAt = 1000;

/** One subscription at a subgraph, kept going through its restarts by resuming after the last event received. */
export class Upstream {
  readonly #options: UpstreamOptions;
  readonly #queue: UpstreamEvent[] = [];
  readonly #startedAt = performance.now();
  #binding: Binding;
  #cursor: string | undefined;
  #unsubscribe: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #hasConnected = false;
  #isPaused = false;
  #failures = 0;
  #ending: { readonly error?: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(binding: Binding, options: UpstreamOptions) {
    this.#binding = binding;
    this.#options = options;
    this.#cursor = options.lastEventId;
    this.#open();
  }

  /** Follows a reload. It subscribes anew only if the subgraph or the question to it has changed. */
  rebind(binding: Binding): void {
    const { url, request } = this.#binding;
    this.#binding = binding;
    if (url.href !== binding.url.href || request.query !== binding.request.query) this.#open();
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
    return this.#queue.shift();
  }

  #close(): void {
    clearTimeout(this.#timer);
    this.#unsubscribe?.();
  }

  #open(): void {
    this.#close();
    if (this.#ending) return;
    this.#isPaused = false;
    const { url, request } = this.#binding;
    const startedAt = this.#startedAt - this.#options.sinceMs;
    const extensions = {
      checkpoints: true,
      lastEventId: this.#cursor,
      // Read when the message is sent, which is only after the socket has connected.
      get sinceMs(): number {
        return performance.now() - startedAt;
      },
    };
    this.#unsubscribe = this.#options.subscribe(
      { ...this.#options, url },
      { ...request, extensions },
      {
        connected: () => (this.#hasConnected = true),
        next: (result) => this.#receive(result),
        error: (reason) => this.#fail(reason),
        complete: () => this.end(),
      },
    );
  }

  #receive(result: unknown): void {
    // This is how a graphql-ws server says that it could not open the subscription.
    if (isDataObject(result) && result.errors && !('data' in result)) {
      this.#close();
      this.#fail(result.errors);
      return;
    }
    const id = withEventId.safeParse(result).data?.extensions.eventId;
    const answer = toSubgraphAnswer(result);
    this.#cursor = id ?? this.#cursor;
    if (answer) this.#failures = 0;
    if (id ?? answer)
      this.#queue.push({ id: id ?? localIdPrefix + randomUUID(), answer, binding: this.#binding });
    this.#wake?.();
    if (id && this.#queue.length >= pauseAt) {
      this.#close();
      this.#isPaused = true;
    } else if (this.#queue.length >= giveUpAt) {
      this.end(
        subgraphUnavailable(
          this.#binding.subgraph,
          new Error('Its events came faster than they were delivered'),
        ),
      );
    }
  }

  #fail(reason: unknown): void {
    const errors = Array.isArray(reason) ? (toSubgraphAnswer({ errors: reason })?.errors ?? []) : [];
    if (errors.some(({ extensions }) => extensions.code !== 'SUBGRAPH_UNAVAILABLE')) {
      this.end(
        new AggregateError(
          toGraphqlErrors(errors.map((error) => ({ error, path: error.path && clientPath(error.path) }))),
        ),
      );
    } else if (!this.#hasConnected && performance.now() - this.#startedAt > this.#options.timeoutMs) {
      this.end(
        subgraphUnavailable(this.#binding.subgraph, new Error('No graphql-ws connection could be made')),
      );
    } else {
      const pauseMs = Math.min(50 * 2 ** this.#failures++, 1000);
      this.#timer = setTimeout(() => this.#open(), pauseMs * (0.5 + Math.random() / 2));
    }
  }
}
