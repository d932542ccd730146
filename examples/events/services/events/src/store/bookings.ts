import { sql } from 'kysely';
import { isAnyOf, isInBatch, parentIds, type Slice } from 'orrery/subgraph';
import type { BookingModel, EventModel } from '../models.ts';
import type { Db } from '../tables.ts';

const columns = [
  'id',
  'owner_id as ownerId',
  'event_id as eventId',
  'status',
  'price',
  'created_at as createdDate',
] as const;

export function bookingsByIds(db: Db, ids: readonly string[]): Promise<BookingModel[]> {
  return db.selectFrom('bookings').select(columns).where(isAnyOf('id', ids)).execute();
}

export function listBookings(db: Db, { offset, limit }: Slice): Promise<BookingModel[]> {
  return db
    .selectFrom('bookings')
    .select(columns)
    .orderBy('created_at', 'desc')
    .orderBy('id')
    .offset(offset)
    .limit(limit)
    .execute();
}

export function bookingsOfOwners(
  db: Db,
  ownerIds: readonly string[],
  { offset, limit }: Slice,
): Promise<(BookingModel & { parentId: string })[]> {
  return db
    .selectFrom(parentIds(ownerIds, 'uuid'))
    .crossJoinLateral((parent) =>
      parent
        .selectFrom('bookings')
        .select(columns)
        .whereRef('owner_id', '=', 'parentId')
        .orderBy('created_at', 'desc')
        .orderBy('id')
        .offset(offset)
        .limit(limit)
        .as('page'),
    )
    .selectAll()
    .orderBy('createdDate', 'desc')
    .orderBy('id')
    .execute();
}

/** Gives undefined if the id is in use. It waits for a twin that has yet to commit. */
export function insertBooking(
  db: Db,
  id: string,
  ownerId: string,
  event: EventModel,
  seatCount: number,
): Promise<BookingModel | undefined> {
  const price = sql<string>`${event.seatPrice}::numeric * ${seatCount}::integer`;
  return db
    .insertInto('bookings')
    .values({ id, owner_id: ownerId, event_id: event.id, price })
    .onConflict((conflict) => conflict.doNothing())
    .returning(columns)
    .executeTakeFirst();
}

export function markCancelled(db: Db, id: string): Promise<BookingModel | undefined> {
  return db
    .updateTable('bookings')
    .set({ status: 'CANCELLED' })
    .where('id', '=', id)
    .returning(columns)
    .executeTakeFirst();
}

/** Their tickets go with them. */
export async function deleteBookingsOfOwner(db: Db, ownerId: string, limit: number): Promise<number> {
  const batch = db
    .selectFrom('bookings')
    .select('id')
    .where('owner_id', '=', ownerId)
    .orderBy('created_at', 'desc')
    .limit(limit);
  const { numDeletedRows } = await db
    .deleteFrom('bookings')
    .where(isInBatch('id', batch))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
