import { limitExceeded } from '../errors/limit-exceeded.ts';
import type { Part, Parts } from './read-parts.ts';
import { missingFile, unexpectedPart } from './upload-errors.ts';

/** The texts are the client's word, made safe to put in a header. */
export interface IncomingFile {
  /** Its key in the map. */
  readonly name: string;
  readonly filename: string;
  readonly mimetype: string;
  readonly encoding: string;
  /** It ends only if the file is whole, and throws otherwise. */
  readonly content: AsyncIterable<Buffer>;
}

function describe({ name, filename = '', mimetype, encoding }: Part): Omit<IncomingFile, 'content'> {
  return {
    name,
    filename: filename.replaceAll(/\p{Cc}/gu, '') || 'blob',
    mimetype: /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+$/.test(mimetype) ? mimetype : 'application/octet-stream',
    encoding: /^[\w-]+$/.test(encoding) ? encoding : '7bit',
  };
}

/** Such as curl's `-F 0=photo.png`, with no `@`. */
const isTextField = ({ filename, mimetype }: Part): boolean =>
  filename === undefined && mimetype === 'text/plain';

function contentOf({ read }: Part, { fail, failed }: Parts, maxBytes: number): AsyncIterable<Buffer> {
  let size = 0;
  return {
    async *[Symbol.asyncIterator]() {
      for (let chunk = await read(); chunk; chunk = await read()) {
        size += chunk.length;
        if (size > maxBytes) fail(limitExceeded('uploadBytes', maxBytes, size, 413));
        failed.throwIfAborted();
        yield chunk;
      }
    },
  };
}

/** The files as they arrive, which must be exactly those named. What is left unread of one is dropped before the next. */
export async function* readFiles(
  parts: Parts,
  names: Iterable<string>,
  maxBytes: number,
): AsyncGenerator<IncomingFile, undefined> {
  const awaited = new Set(names);
  try {
    for (let part = await parts.next(); part; part = await parts.next()) {
      if (!awaited.delete(part.name)) throw unexpectedPart(part.name);
      if (isTextField(part)) throw missingFile(part.name);
      const content = contentOf(part, parts, maxBytes);
      yield { ...describe(part), content };
      for await (const _unread of content);
    }
    const [missing] = awaited;
    if (missing !== undefined) throw missingFile(missing);
  } catch (error) {
    parts.fail(error);
    throw error;
  }
}
