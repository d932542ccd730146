import type { IncomingHttpHeaders } from 'node:http';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, zstdDecompress } from 'node:zlib';
import { codeOf, unreadHeader } from '@orrery/runtime';
import type { Dispatcher } from 'undici';
import { post, type Posting, type PostOutcome } from './post.ts';

export const maxRedirects = 3;

/** Where a redirect leads, if it keeps the method and stays within the origin: elsewhere it would take tokens along. */
export function redirectOf(from: URL, status: number, { location }: IncomingHttpHeaders): URL | undefined {
  const to = (status === 307 || status === 308) && location ? URL.parse(location, from.href) : undefined;
  return to?.origin === from.origin ? to : undefined;
}

type Decode = (body: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const decoders = new Map<string, Decode>([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['deflate', promisify(inflate)],
  ['br', promisify(brotliDecompress)],
  ['zstd', promisify(zstdDecompress)],
]);

async function decoded(
  answer: PostOutcome & { kind: 'answer' },
  posting: Posting,
  maxBytes: number,
): Promise<PostOutcome> {
  const tooLarge = { kind: 'too large', sent: true, cause: new Error('too large') } as const;
  let { body } = answer;
  try {
    for (const name of String(answer.headers['content-encoding']).toLowerCase().split(',').toReversed())
      body = (await decoders.get(name.trim())?.(body, { maxOutputLength: maxBytes })) ?? body;
  } catch (error) {
    if (codeOf(error) !== 'ERR_BUFFER_TOO_LARGE') return answer;
    posting.onBytes(maxBytes);
    return tooLarge;
  }
  return posting.onBytes(body.length - answer.body.length) ? { ...answer, body } : tooLarge;
}

/** Posts, follows redirects, and decompresses the answer. None is asked to be compressed, but some proxies always do. */
export async function exchange(
  dispatcher: Dispatcher,
  posting: Posting,
  maxBytes: number,
  hops = 0,
): Promise<PostOutcome> {
  const start = performance.now();
  const outcome = await post(dispatcher, posting);
  if (outcome.kind !== 'answer') return outcome;
  // A subgraph that is shutting down has closed this connection, and says that it never read the request.
  const isUnread = outcome.status === 408 && outcome.headers[unreadHeader] !== undefined;
  const mayRepeat = hops < maxRedirects && typeof posting.body === 'string';
  if (isUnread && !mayRepeat) return { kind: 'broken', sent: false, cause: new Error('closing') };
  const url = isUnread ? posting.url : mayRepeat && redirectOf(posting.url, outcome.status, outcome.headers);
  if (url)
    return exchange(
      dispatcher,
      { ...posting, url, timeoutMs: posting.timeoutMs - (performance.now() - start) },
      maxBytes,
      hops + 1,
    );
  return outcome.headers['content-encoding'] ? decoded(outcome, posting, maxBytes) : outcome;
}
