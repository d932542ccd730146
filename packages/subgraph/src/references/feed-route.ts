import { formatCursor, parseCursor, type Break, type EventTail, type LogPlace } from '@orrery/postgres';
import { ApiError, bearerToken, isSecret, sendJson, type Route } from '@orrery/runtime';
import { z } from 'zod';

export const feedPath = '/events';

/** How long the feed holds a request open while there is nothing new. */
export const feedWaitMs = 20_000;

export const feedPage = z.object({
  /** `pruned`: events were missed, and `cursor` is the present. `foreign`: the cursor is not from this log. */
  status: z.enum(['ok', 'pruned', 'foreign']),
  events: z.array(z.object({ type: z.string(), id: z.string(), at: z.string().optional() })),
  cursor: z.string(),
  /** With `pruned`, which is what an older reader needs to hear: the cursor is from a history that was lost. */
  wentBack: z.boolean().optional(),
  /** When this changes, writes that log no event may have been lost. */
  timeline: z.string().optional(),
  /** Whether the log had nothing more when this was asked. */
  isLast: z.boolean(),
});

export type FeedPage = z.output<typeof feedPage>;

async function readPage(tail: EventTail, query: URLSearchParams, signal: AbortSignal): Promise<FeedPage> {
  const [head, timeline] = [await tail.head(), await tail.timeline()];
  const page = (status: FeedPage['status'], place: LogPlace, events: FeedPage['events'] = []): FeedPage => ({
    status,
    events,
    timeline,
    cursor: formatCursor(head.logId, place),
    isLast: place.position >= head.position,
  });
  const fromNow = async (reason: Break): Promise<FeedPage> => ({
    ...page('pruned', await tail.head()),
    wentBack: reason === 'went back',
  });

  const place = parseCursor(query.get('after') ?? formatCursor(head.logId, { position: 0 }), head.logId);
  if (!place) return page('foreign', { position: 0 });
  const broken = await tail.check(place);
  if (broken) return fromNow(broken);
  const isAtHead = place.position === head.position;
  // A cursor with no mark gets one, and a reader that knows another timeline is not kept waiting for the news.
  const hasNews =
    (!place.mark && head.mark) || (timeline && (query.get('timeline') ?? timeline) !== timeline);
  if (isAtHead && (query.get('wait') === 'false' || hasNews)) return page('ok', head);

  const events = await tail
    .next(place, signal)
    .catch((error: unknown) => (signal.aborted ? [] : Promise.reject(error)));
  return typeof events === 'string' ? fromNow(events) : page('ok', events.at(-1) ?? place, [...events]);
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
