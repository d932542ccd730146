import { isAnyOf, type ChildCount } from 'orrery/subgraph';
import type { Db, Rows } from '../generated/tables.ts';

export function countTakenSeats(db: Db, eventIds: readonly number[]): Promise<ChildCount<number>[]> {
  return db
    .selectFrom('tickets')
    .select(({ fn }) => ['event_id as parentId', fn.countAll<number>().as('count')])
    .where(isAnyOf('event_id', eventIds))
    .where(({ not, ref }) => not(ref('is_void')))
    .groupBy('event_id')
    .execute();
}

/** Takes those of the seats that are free, and gives the others. */
export async function takeSeats(
  db: Db,
  bookingId: string,
  event: Rows['events'],
  seats: readonly number[],
): Promise<number[]> {
  // In one order, so that two bookings that overlap cannot wait for each other.
  const inOrder = seats.toSorted((a, b) => a - b);
  const issued = await db
    .insertInto('tickets')
    .values(
      inOrder.map((seat) => ({ booking_id: bookingId, event_id: event.id, seat, price: event.seatPrice })),
    )
    .onConflict((conflict) => conflict.doNothing())
    .returning('seat')
    .execute();
  return inOrder.filter((seat) => !issued.some((ticket) => ticket.seat === seat));
}

export async function voidTickets(db: Db, bookingId: string): Promise<void> {
  // Locked in the order in which bookings take seats.
  const inOrder = db
    .selectFrom('tickets')
    .select('id')
    .where('booking_id', '=', bookingId)
    .orderBy('seat')
    .forUpdate();
  await db.updateTable('tickets').set({ is_void: true }).where('id', 'in', inOrder).execute();
}
