import type { FileHandle } from 'node:fs/promises';
import { Readable } from 'node:stream';
import type { IncomingFile } from '@orrery/runtime';

/** What a resolver gets for an `Upload`. The file has arrived whole, and lasts until the request is answered. */
export interface FileUpload {
  /** The client's name for it, without folders. Do not use it as a path. */
  readonly filename: string;
  /** As the client declares it. */
  readonly mimetype: string;
  /** The part's `Content-Transfer-Encoding`. Nothing is decoded. */
  readonly encoding: string;
  /** Reads it from its start, as often as needed. */
  createReadStream(this: void, options?: { encoding?: BufferEncoding; highWaterMark?: number }): Readable;
}

const gone = (): Error => new Error('An upload must be read before its request is answered');

/** An upload in a temporary file. Disposing it fails the streams that are still open. */
export class SpooledFile implements FileUpload, Disposable {
  readonly filename: string;
  readonly mimetype: string;
  readonly encoding: string;
  readonly #streams = new Set<Readable>();
  #handle: FileHandle | undefined;

  constructor({ filename, mimetype, encoding }: IncomingFile, handle: FileHandle) {
    this.filename = filename;
    this.mimetype = mimetype;
    this.encoding = encoding;
    this.#handle = handle;
  }

  // A handle's own streams close it when one of them is destroyed.
  readonly createReadStream: FileUpload['createReadStream'] = ({ encoding, highWaterMark } = {}) => {
    const handle = this.#handle;
    if (!handle) throw gone();
    let position = 0;
    const stream = new Readable({
      encoding,
      highWaterMark,
      read(size): void {
        handle.read(Buffer.allocUnsafe(size), 0, size, position).then(
          ({ buffer, bytesRead }) => {
            position += bytesRead;
            return stream.push(bytesRead > 0 ? buffer.subarray(0, bytesRead) : null);
          },
          (error: Error) => stream.destroy(error),
        );
      },
    });
    this.#streams.add(stream);
    return stream.once('close', () => this.#streams.delete(stream));
  };

  [Symbol.dispose](): void {
    this.#handle = undefined;
    // With no listener, the error of a stream that a resolver has abandoned would end the process.
    for (const stream of this.#streams) stream.on('error', () => {}).destroy(gone());
  }
}
