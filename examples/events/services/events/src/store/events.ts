import { isAnyOf, isInBatch, parentIds, type Slice } from 'orrery/subgraph';
import type { EventModel } from '../models.ts';
import type { Db } from '../tables.ts';

const columns = [
  'id',
  'title',
  'date',
  'category',
  'venue_id as venueId',
  'planet_id as planetId',
  'seat_price as seatPrice',
] as const;

export function eventsByIds(db: Db, ids: readonly number[]): Promise<EventModel[]> {
  return db.selectFrom('events').select(columns).where(isAnyOf('id', ids)).execute();
}

export function listEvents(
  db: Db,
  category: EventModel['category'] | undefined,
  { offset, limit }: Slice,
): Promise<EventModel[]> {
  const page = db
    .selectFrom('events')
    .select(columns)
    .orderBy('date')
    .orderBy('id')
    .offset(offset)
    .limit(limit);
  return (category ? page.where('category', '=', category) : page).execute();
}

export function eventsOfPlanets(
  db: Db,
  planetIds: readonly number[],
  { offset, limit }: Slice,
): Promise<(EventModel & { parentId: number })[]> {
  return db
    .selectFrom(parentIds(planetIds, 'integer'))
    .crossJoinLateral((parent) =>
      parent
        .selectFrom('events')
        .select(columns)
        .whereRef('planet_id', '=', 'parentId')
        .orderBy('date')
        .orderBy('id')
        .offset(offset)
        .limit(limit)
        .as('page'),
    )
    .selectAll()
    .orderBy('date')
    .orderBy('id')
    .execute();
}

export async function insertEvent(
  db: Db,
  { venueId, planetId, seatPrice, ...rest }: Omit<EventModel, 'id'>,
  artistIds: readonly number[],
): Promise<EventModel> {
  const event = await db
    .insertInto('events')
    .values({ ...rest, venue_id: venueId, planet_id: planetId, seat_price: seatPrice })
    .returning(columns)
    .executeTakeFirstOrThrow();
  const bill = artistIds.map((artistId, position) => ({ event_id: event.id, artist_id: artistId, position }));
  if (bill.length > 0) await db.insertInto('appearances').values(bill).execute();
  return event;
}

export async function removePlanet(db: Db, planetId: number, limit: number): Promise<number> {
  const batch = db
    .selectFrom('events')
    .select('id')
    .where('planet_id', '=', planetId)
    .orderBy('date')
    .limit(limit);
  const { numUpdatedRows } = await db
    .updateTable('events')
    .set({ planet_id: null })
    .where(isInBatch('id', batch))
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}
