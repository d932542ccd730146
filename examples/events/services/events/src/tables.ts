import type { Generated, Kysely } from 'kysely';
import type { BookingStatus, EventCategory } from './generated/resolvers.ts';

/** Prices are `numeric` and come as text, so no float ever holds one. */
export interface Tables {
  venues: { id: Generated<number>; name: string; address: string; location: string; capacity: number };
  artists: { id: Generated<number>; name: string };
  events: {
    id: Generated<number>;
    title: string;
    date: string;
    category: EventCategory;
    venue_id: number;
    planet_id: number | null;
    seat_price: string;
  };
  appearances: { event_id: number; artist_id: number; position: number };
  bookings: {
    id: string;
    owner_id: string;
    event_id: number;
    status: Generated<BookingStatus>;
    price: string;
    created_at: Generated<string>;
  };
  tickets: {
    id: Generated<string>;
    booking_id: string;
    event_id: number;
    seat: number;
    price: string;
    is_void: Generated<boolean>;
  };
}

export type Db = Kysely<Tables>;
