import type { IncomingMessage } from 'node:http';
import contentType from 'content-type';
import { ApiError, badRequest } from '../errors/api-error.ts';
import { limitExceeded } from '../errors/limit-exceeded.ts';
import { reasonOf } from '../failures/failure.ts';
import { decodeText } from '../text/decode-text.ts';
import { checkValueCount } from './check-value-count.ts';

/** After a refusal the rest is read and dropped: closing on a client that is still sending hides the answer. */
function readBytes(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const declared = Number(request.headers['content-length']);
    if (declared > maxBytes) throw limitExceeded('bodyBytes', maxBytes, declared, 413);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) {
        chunks.push(chunk);
      } else {
        chunks.length = 0;
        request.removeAllListeners('data');
        reject(limitExceeded('bodyBytes', maxBytes, size, 413));
      }
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => {
      reject(
        badRequest(400, { en: 'The request body was cut short.', fr: 'Le corps de la requête est tronqué.' }),
      );
    });
  });
}

function charsetOf({ headers }: IncomingMessage): string | undefined {
  const header = headers['content-type'] ?? '';
  if (header === 'application/json') return undefined;
  try {
    const { type, parameters } = contentType.parse(header.replace(/;\s*$/, ''));
    if (type === 'application/json') return parameters.charset;
  } catch {
    // A malformed header is refused like any other type.
  }
  throw badRequest(415, {
    en: 'Send the request with "Content-Type: application/json".',
    fr: 'Envoyez la requête avec « Content-Type: application/json ».',
  });
}

export async function readJsonBody(
  request: IncomingMessage,
  maxBytes: number,
  maxValues = Infinity,
  parse: (text: string) => unknown = JSON.parse,
): Promise<unknown> {
  const charset = charsetOf(request);
  const compression = request.headers['content-encoding'] ?? 'identity';
  if (compression !== 'identity') {
    throw badRequest(415, {
      en: `The Content-Encoding "${compression}" is not supported. Send the body uncompressed.`,
      fr: `Le Content-Encoding « ${compression} » n’est pas pris en charge. Envoyez le corps non compressé.`,
    });
  }
  const bytes = await readBytes(request, maxBytes);
  try {
    const text = decodeText(bytes, charset);
    checkValueCount(text, maxValues);
    return parse(text);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    const reason = reasonOf(error);
    throw error instanceof SyntaxError
      ? badRequest(400, {
          en: `The request body is not valid JSON: ${reason}.`,
          fr: `Le corps de la requête n’est pas du JSON valide (${reason}).`,
        })
      : badRequest(415, {
          en: `The request body ${reason}.`,
          fr: `Le corps de la requête ne peut pas être décodé (${reason}). Utilisez UTF-8.`,
        });
  }
}
