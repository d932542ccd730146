import { createOnce, isAdmin, parseInput, requireUser, sliceInput, writeReferring } from 'orrery/subgraph';
import { eventOver, idReused, noSuchSeat, notFound, seatsTaken, soldOut } from '../errors.ts';
import type { MutationCreateBookingArgs, QueryBookingsArgs } from '../generated/resolvers.ts';
import { newBookingInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { BookingModel, EventModel } from '../models.ts';
import { users } from '../references.ts';
import * as store from '../store/bookings.ts';
import { countTakenSeats, takeSeats, voidTickets } from '../store/tickets.ts';
import { requireEvent, requireVenue } from './programme.ts';

/** To anybody else, a booking does not exist. */
export async function findBooking({ loaders, caller }: Context, id: string): Promise<BookingModel | null> {
  const booking = await loaders.booking.load(id);
  return booking && (isAdmin(caller) || booking.ownerId === requireUser(caller).id) ? booking : null;
}

export async function requireBooking(context: Context, id: string): Promise<BookingModel> {
  const booking = await findBooking(context, id);
  if (!booking) throw notFound('booking');
  return booking;
}

export function listBookings(
  { db, loaders, caller }: Context,
  args: QueryBookingsArgs,
): Promise<BookingModel[]> {
  const slice = parseInput(sliceInput, args);
  return isAdmin(caller)
    ? store.listBookings(db, slice)
    : loaders.bookingsOfOwner.load(requireUser(caller).id, slice);
}

/** Gives undefined, and writes nothing, if the id is in use. */
async function book(
  context: Context,
  id: string,
  event: EventModel,
  seats: readonly number[],
): Promise<BookingModel | undefined> {
  if (Date.parse(event.date) <= Date.now()) throw eventOver();
  const { capacity } = await requireVenue(context.loaders, event.venueId);
  const stray = seats.findIndex((seat) => seat < 1 || seat > capacity);
  if (stray >= 0) throw noSuchSeat(stray, capacity);

  const ownerId = requireUser(context.caller).id;
  return writeReferring(context, [{ to: users, ids: [ownerId], vouched: true }], async (transaction) => {
    const booking = await store.insertBooking(transaction, id, ownerId, event, seats.length);
    const taken = booking ? await takeSeats(transaction, id, event, seats) : [];
    if (taken.length === 0) return booking;
    // Throwing gives back the seats that it did get.
    const [all] = taken.length === seats.length ? await countTakenSeats(transaction, [event.id]) : [];
    throw all?.count === capacity ? soldOut() : seatsTaken(taken);
  });
}

export async function createBooking(
  context: Context,
  args: MutationCreateBookingArgs,
): Promise<BookingModel> {
  const { id, eventId, seats } = parseInput(newBookingInput, args).input;
  const event = await requireEvent(context.loaders, eventId);
  const authored = (row?: BookingModel): (BookingModel & { authorId: string }) | undefined =>
    row && { ...row, authorId: row.ownerId };
  const booking = await createOnce({
    id,
    authorId: requireUser(context.caller).id,
    find: async () => authored((await store.bookingsByIds(context.db, [id]))[0]),
    create: async () => authored(await book(context, id, event, seats)),
  });

  const tickets = await context.loaders.ticketsOfBooking.load(id);
  const isSame = tickets.length === seats.length && tickets.every(({ seat }) => seats.includes(seat));
  if (booking.eventId !== event.id || !isSame) throw idReused();
  return booking;
}

export async function cancelBooking(context: Context, givenId: string): Promise<BookingModel> {
  const { id } = await requireBooking(context, givenId);
  return context.db.transaction().execute(async (transaction) => {
    const booking = await store.markCancelled(transaction, id);
    if (!booking) throw notFound('booking');
    await voidTickets(transaction, id);
    return booking;
  });
}
