import { sql } from 'kysely';
import {
  createOnce,
  isAdmin,
  parseInput,
  requireUser,
  writeReferring,
  type SliceArgs,
} from 'orrery/subgraph';
import { eventOver, idReused, noSuchSeat, notFound, seatsTaken, soldOut } from '../errors.ts';
import { columns, type Rows } from '../generated/tables.ts';
import { newBookingInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import { countTakenSeats, takeSeats, voidTickets } from '../store/tickets.ts';

type Booking = Rows['bookings'];

/** To anybody else, a booking does not exist. */
export async function findBooking({ load, caller }: Context, id: string): Promise<Booking | null> {
  const booking = await load.bookings.byId(id);
  return booking && (isAdmin(caller) || booking.ownerId === requireUser(caller).id) ? booking : null;
}

export async function requireBooking(context: Context, id: string): Promise<Booking> {
  const booking = await findBooking(context, id);
  if (!booking) throw notFound('booking');
  return booking;
}

export function listBookings({ load, caller }: Context, args: SliceArgs): Promise<Booking[]> {
  return isAdmin(caller)
    ? load.bookings.list(args, (query) => query.orderBy('created_at', 'desc'))
    : load.bookings.byOwnerId(requireUser(caller).id, args);
}

/** Gives undefined, and writes nothing, if the id is in use. */
async function book(
  context: Context,
  id: string,
  event: Rows['events'],
  seats: readonly number[],
): Promise<Booking | undefined> {
  if (Date.parse(event.date) <= Date.now()) throw eventOver();
  const { capacity } = await context.load.venues.byId(event.venueId).orThrow(() => notFound('venue'));
  const stray = seats.findIndex((seat) => seat < 1 || seat > capacity);
  if (stray >= 0) throw noSuchSeat(stray, capacity);

  const ownerId = requireUser(context.caller).id;
  const price = sql<string>`${event.seatPrice}::numeric * ${seats.length}::integer`;
  return writeReferring(context, { 'bookings.owner_id': ownerId }, async (transaction) => {
    // It waits for a twin that has yet to commit.
    const booking = await transaction
      .insertInto('bookings')
      .values({ id, owner_id: ownerId, event_id: event.id, price })
      .onConflict((conflict) => conflict.doNothing())
      .returning(columns.bookings)
      .executeTakeFirst();
    const taken = booking ? await takeSeats(transaction, id, event, seats) : [];
    if (taken.length === 0) return booking;
    // Throwing gives back the seats that it did get.
    const [all] = taken.length === seats.length ? await countTakenSeats(transaction, [event.id]) : [];
    throw all?.count === capacity ? soldOut() : seatsTaken(taken);
  });
}

export async function createBooking(context: Context, args: unknown): Promise<Booking> {
  const { load } = context;
  const { id, eventId, seats } = parseInput(newBookingInput, args).input;
  const event = await load.events.byId(eventId).orThrow(() => notFound('event'));
  const authored = (row?: Booking | null): (Booking & { authorId: string }) | undefined =>
    row ? { ...row, authorId: row.ownerId } : undefined;
  const booking = await createOnce({
    id,
    authorId: requireUser(context.caller).id,
    find: async () => authored(await load.bookings.first((query) => query.where('id', '=', id))),
    create: async () => authored(await book(context, id, event, seats)),
  });

  const tickets = await load.tickets.byBookingId(id);
  const isSame = tickets.length === seats.length && tickets.every(({ seat }) => seats.includes(seat));
  if (booking.eventId !== event.id || !isSame) throw idReused();
  return booking;
}

export async function cancelBooking(context: Context, givenId: string): Promise<Booking> {
  const { id } = await requireBooking(context, givenId);
  return context.db.transaction().execute(async (transaction) => {
    const booking = await transaction
      .updateTable('bookings')
      .set({ status: 'CANCELLED' })
      .where('id', '=', id)
      .returning(columns.bookings)
      .executeTakeFirstOrThrow(() => notFound('booking'));
    await voidTickets(transaction, id);
    return booking;
  });
}
