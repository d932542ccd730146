import type { IncomingMessage } from 'node:http';
import contentType from 'content-type';
import { ApiError, badRequest } from '../errors/api-error.ts';
import { limitExceeded } from '../errors/limit-exceeded.ts';
import { reasonOf } from '../failures/failure.ts';
import { decodeText } from '../text/decode-text.ts';
import { checkValueCount } from './check-value-count.ts';

export const cutShort = badRequest(400, {
  en: 'The request body was cut short.',
  fr: 'Le corps de la requête est tronqué.',
});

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
    request.on('error', () => reject(cutShort));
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

export function requireUncompressed({ headers }: IncomingMessage): void {
  const compression = headers['content-encoding'] ?? 'identity';
  if (compression === 'identity') return;
  throw badRequest(415, {
    en: `The Content-Encoding "${compression}" is not supported. Send the body uncompressed.`,
    fr: `Le Content-Encoding « ${compression} » n’est pas pris en charge. Envoyez le corps non compressé.`,
  });
}

interface JsonReading {
  /** The field of a form that the bytes are, unless they are the whole body. */
  readonly field?: string;
  readonly charset?: string | undefined;
  readonly maxValues?: number | undefined;
  readonly parse?: ((text: string) => unknown) | undefined;
}

export function parseJsonBytes(
  bytes: Buffer,
  { field, charset, maxValues = Infinity, parse = JSON.parse }: JsonReading,
): unknown {
  try {
    const text = decodeText(bytes, charset);
    checkValueCount(text, maxValues);
    return parse(text);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    const reason = reasonOf(error);
    const en = field ? `The field "${field}"` : 'The request body';
    const fr = field ? `Le champ « ${field} »` : 'Le corps de la requête';
    throw error instanceof SyntaxError
      ? badRequest(400, {
          en: `${en} is not valid JSON: ${reason}.`,
          fr: `${fr} n’est pas du JSON valide (${reason}).`,
        })
      : badRequest(415, {
          en: `${en} ${reason}.`,
          fr: `${fr} ne peut pas être décodé (${reason}). Utilisez UTF-8.`,
        });
  }
}

export async function readJsonBody(
  request: IncomingMessage,
  maxBytes: number,
  maxValues?: number,
  parse?: (text: string) => unknown,
): Promise<unknown> {
  const charset = charsetOf(request);
  requireUncompressed(request);
  return parseJsonBytes(await readBytes(request, maxBytes), { charset, maxValues, parse });
}
