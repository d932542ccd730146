import type { IncomingHttpHeaders } from 'node:http';
import type { Dispatcher } from 'undici';

export interface Posting {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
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

    function settle(outcome: PostOutcome): void {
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
    const timer = setTimeout(giveUp, posting.timeoutMs, 'timeout');
    cancel?.addEventListener('abort', onCancel);

    dispatcher.dispatch(
      { origin: url.origin, path: url.pathname + url.search, method: 'POST', headers, body },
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
