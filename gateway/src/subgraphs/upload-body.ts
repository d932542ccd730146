import { randomUUID } from 'node:crypto';
import type { IncomingFile } from '@orrery/runtime';

export interface MultipartBody {
  readonly headers: Readonly<Record<string, string>>;
  readonly chunks: AsyncIterable<Buffer | string>;
}

/**
 * A call as a GraphQL multipart request. `paths` has each file's places, by the name of its part in the client's request.
 * A file's boundary is written only once the next file, or the end of `files`, has come: one that fails never gets it.
 */
export function multipartBody(
  operations: string,
  paths: ReadonlyMap<string, readonly string[]>,
  files: AsyncIterable<IncomingFile>,
): MultipartBody {
  const boundary = `orrery-${randomUUID()}`;
  const names = [...paths.keys()];
  const head = (name: string | number): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  const map = JSON.stringify(Object.fromEntries([...paths.values()].entries()));

  async function* chunks(): AsyncGenerator<Buffer | string> {
    yield `${head('operations')}\r\n\r\n${operations}\r\n${head('map')}\r\n\r\n${map}`;
    for await (const { name, filename, mimetype, encoding, content } of files) {
      const quoted = filename.replaceAll(/["\\]/g, '\\$&');
      const transfer = encoding === '7bit' ? '' : `Content-Transfer-Encoding: ${encoding}\r\n`;
      yield `\r\n${head(names.indexOf(name))}; filename="${quoted}"\r\nContent-Type: ${mimetype}\r\n${transfer}\r\n`;
      yield* content;
    }
    yield `\r\n--${boundary}--\r\n`;
  }

  return {
    headers: {
      'content-type': `multipart/form-data; boundary=${boundary}`,
      'apollo-require-preflight': 'true',
    },
    chunks: chunks(),
  };
}
