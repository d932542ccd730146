import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import type { Dispatcher } from 'undici';

/** A body that can be sent only once. The answer's deadline starts at its end. */
export interface StreamedBody {
  readonly chunks: AsyncIterable<Buffer | string>;
  /** How long the subgraph may leave a chunk unread. */
  readonly stallMs: number;
}

export interface Posting {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | StreamedBody;
  readonly timeoutMs: number;
  readonly cancel: AbortSignal | undefined;
  /** Told of each part of the answer. Returning false gives up on it. */
  onBytes(count: number): boolean;
  onHeaders?(headers: IncomingHttpHeaders): void;
}

export type PostOutcome =
  | {
      readonly kind: 'answer';
      readonly status: number;
      readonly headers: IncomingHttpHeaders;
      readonly body: Buffer;
    }
  | {
      readonly kind: 'broken' | 'timeout' | 'cancelled' | 'too large';
      /** False only if no byte of the request can have left. */
      readonly sent: boolean;
      readonly cause: Error;
    };

/** One HTTP exchange. It uses undici's lowest level, which alone says whether a failed request was sent. */
export function post(dispatcher: Dispatcher, posting: Posting): Promise<PostOutcome> {
  const { url, headers, body, cancel } = posting;
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let head: { status: number; headers: IncomingHttpHeaders } = { status: 0, headers: {} };
    let controller: Dispatcher.DispatchController | undefined;
    let givenUp: Error | undefined;
    let isSettled = false;

    function settle(outcome: PostOutcome): void {
      isSettled = true;
      clearTimeout(timer);
      cancel?.removeEventListener('abort', onCancel);
      resolve(outcome);
    }
    function giveUp(kind: 'timeout' | 'cancelled' | 'too large'): void {
      givenUp = new Error(kind);
      settle({ kind, sent: controller !== undefined, cause: givenUp });
      controller?.abort(givenUp);
    }
    const onCancel = (): void => giveUp('cancelled');
    let timer = setTimeout(giveUp, posting.timeoutMs, 'timeout');
    cancel?.addEventListener('abort', onCancel);

    function allow(ms: number): void {
      if (!isSettled) timer = setTimeout(giveUp, ms, 'timeout');
    }
    /** The waits for the body's source are not the subgraph's. */
    async function* timed(streamed: StreamedBody): AsyncGenerator<Buffer | string> {
      clearTimeout(timer);
      for await (const chunk of streamed.chunks) {
        allow(streamed.stallMs);
        yield chunk;
        clearTimeout(timer);
      }
      allow(posting.timeoutMs);
    }
    // The stream can fail after undici has stopped listening.
    const sent =
      typeof body === 'string'
        ? body
        : Readable.from(timed(body), { objectMode: false }).on('error', () => {});

    dispatcher.dispatch(
      { origin: url.origin, path: url.pathname + url.search, method: 'POST', headers, body: sent },
      {
        onRequestStart(started): void {
          controller = started;
          if (givenUp) started.abort(givenUp);
        },
        onResponseStart(_, status, responseHeaders): void {
          head = { status, headers: responseHeaders };
          posting.onHeaders?.(responseHeaders);
        },
        onResponseData(_, chunk): void {
          if (posting.onBytes(chunk.length)) chunks.push(chunk);
          else giveUp('too large');
        },
        onResponseEnd: () => settle({ kind: 'answer', ...head, body: Buffer.concat(chunks) }),
        onResponseError: (_, cause) => settle({ kind: 'broken', sent: controller !== undefined, cause }),
      },
    );
  });
}
