import type { FormattedExecutionResult } from 'graphql';

/** A completed event. Its subscribers share one object. */
export interface Delivery {
  readonly result: FormattedExecutionResult;
  readonly bytes: number;
}

/** The events that one subscriber has yet to be sent. */
export class SubscriberQueue {
  readonly #queue: Delivery[] = [];
  readonly #maxBytes: number;
  readonly #onTooSlow: () => void;
  #bytes = 0;
  #behindSince: number | undefined;
  #dropped = false;
  #ending: { readonly error?: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(maxBytes: number, onTooSlow: () => void) {
    this.#maxBytes = maxBytes;
    this.#onTooSlow = onTooSlow;
  }

  /** Since when it has been filling up, without having been emptied. */
  get behindSince(): number | undefined {
    return this.#dropped ? 0 : this.#behindSince;
  }

  /** It takes one event of any size. Past that, a reader that has let it fill up is dropped. */
  put(delivery: Delivery): void {
    if (this.#ending || this.#dropped) return;
    if (this.#bytes > this.#maxBytes) {
      this.drop();
      return;
    }
    this.#queue.push(delivery);
    this.#bytes += delivery.bytes;
    if (this.#bytes > this.#maxBytes / 4) this.#behindSince ??= performance.now();
    this.#wake?.();
  }

  /** What is in it is still delivered first. */
  end(error?: unknown): void {
    this.#ending ??= { error };
    this.#wake?.();
  }

  /** Ends it at once. */
  abort(reason: unknown): void {
    this.#queue.length = 0;
    this.#bytes = 0;
    this.end(reason);
  }

  /** Has the transport cut the reader off. Nothing more is put in, so it cannot be sent an event after a gap. */
  drop(): void {
    this.#dropped = true;
    this.#queue.length = 0;
    this.#bytes = 0;
    this.#onTooSlow();
  }

  /** The next result, or undefined at the end. */
  async take(): Promise<FormattedExecutionResult | undefined> {
    while (this.#queue.length === 0 && !this.#ending) await new Promise<void>((wake) => (this.#wake = wake));
    const delivery = this.#queue.shift();
    if (!delivery && this.#ending?.error) throw this.#ending.error;
    this.#bytes -= delivery?.bytes ?? 0;
    if (this.#queue.length === 0) this.#behindSince = undefined;
    return delivery?.result;
  }
}
