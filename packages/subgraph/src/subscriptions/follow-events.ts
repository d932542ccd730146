import { formatCursor, parseCursor, type Break, type EventTail } from '@orrery/postgres';
import { cannotResume, type Resumption } from '@orrery/runtime';
import { fromLog, type EventFilter, type Notice } from './on-event.ts';

/** How often a stream that lets nothing through still says where it is, so that its place is not pruned. */
const checkpointMs = 30_000;

const reasons = { pruned: 'EVENT_ID_TOO_OLD', 'went back': 'EVENT_ID_UNKNOWN' } as const satisfies Record<
  Break,
  string
>;

/** The events that pass a filter, in order, from where a subscriber asks. The first notice is that place. */
export async function* followEvents(
  tail: EventTail,
  { type, topic }: EventFilter,
  { lastEventId, startedAt }: Resumption & { startedAt: number },
  signal: AbortSignal,
): AsyncGenerator<Notice> {
  const topics = typeof topic === 'string' ? [topic] : topic;
  const head = await tail.head();
  let place = lastEventId ? parseCursor(lastEventId, head.logId) : await tail.positionAt(startedAt);
  if (!place) throw cannotResume('EVENT_ID_UNKNOWN');
  const broken = lastEventId && (await tail.check(place));
  if (broken) throw cannotResume(reasons[broken]);
  yield { [fromLog]: true, eventId: formatCursor(head.logId, place) };

  for (let toldAt = performance.now(); ;) {
    const events = await tail.next(place, signal);
    if (typeof events === 'string') throw cannotResume(reasons[events]);
    for (const event of events) {
      place = event;
      const passes = event.type === type && (topics?.some((each) => event.topics.includes(each)) ?? true);
      if (!passes && performance.now() - toldAt < checkpointMs) continue;
      yield { [fromLog]: true, eventId: formatCursor(head.logId, place), id: passes ? event.id : undefined };
      toldAt = performance.now();
    }
  }
}
