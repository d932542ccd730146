import { formatCursor, locateCursor, type EventTail } from '@orrery/postgres';
import { cannotResume, type Resumption } from '@orrery/runtime';
import type { EventFilter, Notice } from './on-event.ts';

/** How often a stream that lets nothing through still says where it is, so that its place is not pruned. */
const checkpointMs = 30_000;

/** The events that pass a filter, in order, from where a subscriber asks. The first notice is that place. */
export async function* followEvents(
  tail: EventTail,
  { type, topic }: EventFilter,
  { lastEventId, startedAt }: Resumption & { startedAt: number },
  signal: AbortSignal,
): AsyncGenerator<Notice> {
  const topics = typeof topic === 'string' ? [topic] : topic;
  const head = await tail.head();
  let position = lastEventId ? locateCursor(lastEventId, head) : await tail.positionAt(startedAt);
  if (typeof position !== 'number')
    throw cannotResume(position === 'pruned' ? 'EVENT_ID_TOO_OLD' : 'EVENT_ID_UNKNOWN');
  yield { eventId: formatCursor(head.logId, position) };

  for (let toldAt = performance.now(); ;) {
    const events = await tail.next(position, signal);
    if (events === 'pruned') throw cannotResume('EVENT_ID_TOO_OLD');
    for (const event of events) {
      position = event.position;
      const passes = event.type === type && (topics?.some((each) => event.topics.includes(each)) ?? true);
      if (!passes && performance.now() - toldAt < checkpointMs) continue;
      yield { eventId: formatCursor(head.logId, position), id: passes ? event.id : undefined };
      toldAt = performance.now();
    }
  }
}
