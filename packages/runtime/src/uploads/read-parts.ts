import type { Readable } from 'node:stream';
import { Busboy, type BusboyInstance } from '@fastify/busboy';
import { limitExceeded } from '../errors/limit-exceeded.ts';
import { liftBodyDeadline, startBodyDeadline } from '../http/body-deadline.ts';
import { cutShort } from '../http/read-json-body.ts';
import type { Exchange } from '../http/route.ts';
import { malformed, noBoundary, stalled } from './upload-errors.ts';

export interface Part {
  readonly name: string;
  readonly filename: string | undefined;
  readonly mimetype: string;
  readonly encoding: string;
  /** The next bytes. It gives undefined only at the boundary that ends the part, and throws at any other end. */
  read(this: void): Promise<Buffer | undefined>;
}

/** Disposing it drops the rest of the body: closing on a client that is still sending would hide the answer. */
export interface Parts extends Disposable {
  /** Undefined after the closing boundary. The part before must have been read to its end. */
  next(): Promise<Part | undefined>;
  /** Aborted, with the error for the client, once the body cannot be read any further. */
  readonly failed: AbortSignal;
  fail(this: void, error: unknown): void;
  /** The most that the whole body may have, with what is in no part. */
  maxBytes: number;
}

export const maxPartHeaderBytes = 8192;

/** The wait that each byte earns a client, which makes 1 kB/s the slowest pace that it can keep up. */
const msPerByte = 1;

function createParser(contentType = ''): BusboyInstance {
  try {
    return new Busboy({
      headers: { 'content-type': contentType },
      // Its fields are decoded leniently and truncated silently.
      isPartAFile: () => true,
      limits: { headerSize: maxPartHeaderBytes },
    });
  } catch {
    throw noBoundary;
  }
}

/** A `multipart/form-data` body. The socket is read only while somebody waits for bytes, so nothing piles up. */
export function readParts({ request, response }: Exchange, timeoutMs: number, maxBytes: number): Parts {
  const parser = createParser(request.headers['content-type']);
  const failure = new AbortController();
  const arrived: Part[] = [];
  let [isParsing, isFinished, received, patienceMs] = [false, false, 0, timeoutMs];
  let change: PromiseWithResolvers<void> | undefined;

  function wake(): void {
    change?.resolve();
    change = undefined;
  }

  function fail(error: unknown): void {
    failure.abort(error);
    wake();
  }

  /** Only this counts against the client's time, and not the waits for whoever takes the bytes. */
  async function waitForClient(): Promise<void> {
    const start = performance.now();
    using _stall = setTimeout(fail, Math.max(patienceMs, 1), stalled);
    if (!isParsing) request.resume();
    await (change ??= Promise.withResolvers()).promise;
    patienceMs -= performance.now() - start;
  }

  async function take<Item>(get: () => Item | undefined, isOver: () => boolean): Promise<Item | undefined> {
    for (; ; await waitForClient()) {
      failure.signal.throwIfAborted();
      const item = get();
      if (item !== undefined || isOver()) return item;
    }
  }

  function onData(chunk: Buffer): void {
    request.pause();
    received += chunk.length;
    if (received > parts.maxBytes) return fail(limitExceeded('bodyBytes', parts.maxBytes, received, 413));
    isParsing = true;
    parser.write(chunk, () => {
      isParsing = false;
      patienceMs = Math.min(patienceMs + chunk.length * msPerByte, timeoutMs);
      wake();
    });
  }
  const onEnd = (): void => void parser.end();
  const onClose = (): void => (request.readableEnded ? undefined : fail(cutShort));

  parser.on('error', () => fail(malformed));
  parser.on('finish', () => {
    isFinished = true;
    wake();
  });
  parser.on('file', (name: string | undefined, content: Readable, filename, encoding, mimetype) => {
    content.on('readable', wake).on('end', wake);
    content.on('error', () => fail(malformed));
    const read = (): Promise<Buffer | undefined> =>
      take<Buffer>(
        () => content.read() ?? undefined,
        () => content.readableEnded,
      );
    arrived.push({ name: name ?? '', filename, mimetype, encoding, read });
    wake();
  });

  const parts: Parts = {
    maxBytes,
    failed: failure.signal,
    fail,
    next: () =>
      take(
        () => arrived.shift(),
        () => isFinished,
      ),
    [Symbol.dispose](): void {
      fail(cutShort);
      request.off('data', onData).off('end', onEnd).resume();
      startBodyDeadline(request, response);
    },
  };
  liftBodyDeadline(request);
  request.pause().on('data', onData).on('end', onEnd).on('close', onClose);
  if (request.destroyed) onClose();
  return parts;
}
