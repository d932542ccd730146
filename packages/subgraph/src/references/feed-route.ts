import { hash, timingSafeEqual } from 'node:crypto';
import { formatCursor, locateCursor, type EventTail } from '@orrery/postgres';
import { ApiError, bearerToken, sendJson, type Route } from '@orrery/runtime';
import { z } from 'zod';

export const feedPath = '/events';

/** How long the feed holds a request open while there is nothing new. */
export const feedWaitMs = 20_000;

export const feedPage = z.object({
  /** `pruned`: events were missed, and `cursor` is the present. `foreign`: the cursor is not from this log. */
  status: z.enum(['ok', 'pruned', 'foreign']),
  events: z.array(z.object({ type: z.string(), id: z.string(), at: z.string().optional() })),
  cursor: z.string(),
  /** Whether the log had nothing more when this was asked. */
  isLast: z.boolean(),
});

export type FeedPage = z.output<typeof feedPage>;

function isSecret(given: string | undefined, secret: string | undefined): boolean {
  if (given === undefined || secret === undefined) return false;
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'));
}

async function readPage(tail: EventTail, query: URLSearchParams, signal: AbortSignal): Promise<FeedPage> {
  const head = await tail.head();
  const page = (status: FeedPage['status'], position: number, events: FeedPage['events'] = []): FeedPage => ({
    status,
    events,
    cursor: formatCursor(head.logId, position),
    isLast: position >= head.position,
  });
  const position = locateCursor(query.get('after') ?? formatCursor(head.logId, 0), head);
  if (position === 'foreign') return page('foreign', 0);
  if (position === 'pruned') return page('pruned', head.position);
  if (position === head.position && query.get('wait') === 'false') return page('ok', position);

  const events = await tail
    .next(position, signal)
    .catch((error: unknown) => (signal.aborted ? [] : Promise.reject(error)));
  return events === 'pruned'
    ? page('pruned', head.position)
    : page('ok', events.at(-1)?.position ?? position, [...events]);
}

/** `GET /events?after=CURSOR`: the event log, by long polling, for services that hold the service secret. */
export function feedRoute(tail: EventTail, secret: string | undefined): Route {
  return async ({ request, response, search, closing }) => {
    if (!isSecret(bearerToken(request.headers.authorization), secret)) {
      const text = { en: 'This feed needs the service secret.', fr: 'Ce flux exige le secret de service.' };
      throw new ApiError('UNAUTHENTICATED', text, { http: { status: 401 } });
    }
    const done = new AbortController();
    const timer = setTimeout(() => done.abort(), feedWaitMs);
    response.once('close', () => done.abort());
    const signal = AbortSignal.any([done.signal, closing]);
    const query = new URLSearchParams(search);
    sendJson(response, 200, await readPage(tail, query, signal).finally(() => clearTimeout(timer)));
  };
}
