import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Exchange, GraphqlAnswer } from '@orrery/runtime';
import Negotiator from 'negotiator';

export type Sendable = Omit<GraphqlAnswer, 'body'> & { readonly body: string | Buffer };

/** A smaller body fits in a packet or two as it is. */
const smallest = 1400;

// Low levels: they gain most of what can be gained, for a fraction of the time.
const encoders = {
  br: (body: string): Promise<Buffer> =>
    promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } }),
  gzip: (body: string): Promise<Buffer> => promisify(gzip)(body, { level: 3 }),
};

export async function sendCompressed(
  { request, response }: Exchange,
  { status, headers, body }: Sendable,
): Promise<void> {
  const worthwhile = body.length >= smallest && request.headers['accept-encoding'];
  const encoding = worthwhile && new Negotiator(request).encoding(['gzip', 'br', 'identity']);
  response.statusCode = status;
  response.setHeaders(headers);
  // A file is usually compressed already.
  if ((encoding === 'gzip' || encoding === 'br') && typeof body === 'string') {
    const compressed = await encoders[encoding](body);
    response.setHeader('content-encoding', encoding).end(compressed);
  } else {
    response.end(body);
  }
}
