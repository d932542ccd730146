import { between, dateTime, fault, listOf, newUuid, optional, trimmedText } from 'orrery/subgraph';
import { z } from 'zod';
import type { EventCategory } from './generated/resolvers.ts';

const isDistinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;

const price = z
  .unknown()
  .transform((value) => (typeof value === 'number' ? String(value) : value))
  .pipe(
    z.custom<string>(
      (value) => typeof value === 'string' && /^\d{1,8}(\.\d{1,2})?$/.test(value),
      fault('Must be an amount from 0 to 99999999.99, with at most two decimals.'),
    ),
  );

export const newVenueInput = z.object({
  input: z.object({
    name: trimmedText(255),
    address: trimmedText(500),
    location: trimmedText(100),
    capacity: between(1, 200_000),
  }),
});

export const newArtistInput = z.object({ name: trimmedText(255) });

export const newEventInput = z.object({
  input: z.object({
    title: trimmedText(255),
    date: dateTime,
    category: z.custom<EventCategory>(),
    venueId: z.string(),
    artistIds: listOf(z.string(), 20).refine(isDistinct, fault('Must not repeat an artist.')),
    planetId: optional(z.string()),
    seatPrice: price,
  }),
});

export const newBookingInput = z.object({
  input: z.object({
    id: newUuid,
    eventId: z.string(),
    seats: listOf(z.number(), 20)
      .refine((seats) => seats.length > 0, fault('Must have a seat.'))
      .refine(isDistinct, fault('Must not repeat a seat.')),
  }),
});
