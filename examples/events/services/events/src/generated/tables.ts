// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from 'orrery/subgraph';
import { type ColumnType, type Generated, type Kysely } from 'kysely';

/** For Kysely, as the migrations make them. */
export interface Tables {
  appearances: {
    event_id: number;
    artist_id: number;
    position: number;
  };
  artists: {
    id: Generated<number>;
    name: string;
  };
  bookings: {
    id: string;
    owner_id: string;
    event_id: number;
    status: Generated<string>;
    price: ColumnType<string, string | number, string | number>;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
  };
  events: {
    id: Generated<number>;
    title: string;
    date: ColumnType<string, string | Date, string | Date>;
    category: string;
    venue_id: number;
    planet_id: number | null;
    seat_price: ColumnType<string, string | number, string | number>;
  };
  tickets: {
    id: Generated<string>;
    booking_id: string;
    event_id: number;
    seat: number;
    price: ColumnType<string, string | number, string | number>;
    is_void: Generated<boolean>;
  };
  venues: {
    id: Generated<number>;
    name: string;
    address: string;
    location: string;
    capacity: number;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  appearances: {
    readonly eventId: number;
    readonly artistId: number;
    readonly position: number;
  };
  artists: {
    readonly id: number;
    readonly name: string;
  };
  bookings: {
    readonly id: string;
    readonly ownerId: string;
    readonly eventId: number;
    readonly status: string;
    readonly price: string;
    readonly createdAt: string;
  };
  events: {
    readonly id: number;
    readonly title: string;
    readonly date: string;
    readonly category: string;
    readonly venueId: number;
    readonly planetId: number | null;
    readonly seatPrice: string;
  };
  tickets: {
    readonly id: string;
    readonly bookingId: string;
    readonly eventId: number;
    readonly seat: number;
    readonly price: string;
    readonly isVoid: boolean;
  };
  venues: {
    readonly id: number;
    readonly name: string;
    readonly address: string;
    readonly location: string;
    readonly capacity: number;
  };
}

/** For `select` and `returning`. */
export const columns = {
  appearances: ["appearances.event_id as eventId", "appearances.artist_id as artistId", "appearances.position"],
  artists: ["artists.id", "artists.name"],
  bookings: ["bookings.id", "bookings.owner_id as ownerId", "bookings.event_id as eventId", "bookings.status", "bookings.price", "bookings.created_at as createdAt"],
  events: ["events.id", "events.title", "events.date", "events.category", "events.venue_id as venueId", "events.planet_id as planetId", "events.seat_price as seatPrice"],
  tickets: ["tickets.id", "tickets.booking_id as bookingId", "tickets.event_id as eventId", "tickets.seat", "tickets.price", "tickets.is_void as isVoid"],
  venues: ["venues.id", "venues.name", "venues.address", "venues.location", "venues.capacity"],
} as const;

export interface Load {
  readonly appearances: TableLoader<Tables, "appearances", Rows["appearances"]> & {
    byEventIdAndArtistId(key1: unknown, key2: unknown): Lookup<Rows["appearances"]>;
    /** In the order of artistId. */
    byEventId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["appearances"][]>;
    /** In the order of artistId. */
    pageByEventId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["appearances"]>>;
    countByEventId(key: unknown): Promise<number>;
  };
  readonly artists: TableLoader<Tables, "artists", Rows["artists"]> & {
    byId(key: unknown): Lookup<Rows["artists"]>;
  };
  readonly bookings: TableLoader<Tables, "bookings", Rows["bookings"]> & {
    byId(key: unknown): Lookup<Rows["bookings"]>;
    /** In the order of createdAt descending, id. */
    byOwnerId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["bookings"][]>;
    /** In the order of createdAt descending, id. */
    pageByOwnerId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["bookings"]>>;
    countByOwnerId(key: unknown): Promise<number>;
  };
  readonly events: TableLoader<Tables, "events", Rows["events"]> & {
    byId(key: unknown): Lookup<Rows["events"]>;
    /** In the order of date, id. */
    byCategory(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["events"][]>;
    /** In the order of date, id. */
    pageByCategory(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["events"]>>;
    countByCategory(key: unknown): Promise<number>;
    /** In the order of date, id. */
    byPlanetId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["events"][]>;
    /** In the order of date, id. */
    pageByPlanetId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["events"]>>;
    countByPlanetId(key: unknown): Promise<number>;
  };
  readonly tickets: TableLoader<Tables, "tickets", Rows["tickets"]> & {
    byId(key: unknown): Lookup<Rows["tickets"]>;
    /** In the order of seat, id. */
    byBookingId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["tickets"][]>;
    /** In the order of seat, id. */
    pageByBookingId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["tickets"]>>;
    countByBookingId(key: unknown): Promise<number>;
  };
  readonly venues: TableLoader<Tables, "venues", Rows["venues"]> & {
    byId(key: unknown): Lookup<Rows["venues"]>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, 'User' | 'Planet'> = {
  tables: {
    appearances: {
      name: "appearances",
      columns: {
        eventId: { name: "event_id", type: "int4" },
        artistId: { name: "artist_id", type: "int4" },
        position: { name: "position", type: "int4" },
      },
      primaryKey: ["eventId","artistId"],
      unique: [["eventId","artistId"]],
      indexed: {
        eventId: ["artistId"],
      },
    },
    artists: {
      name: "artists",
      columns: {
        id: { name: "id", type: "int4" },
        name: { name: "name", type: "text", isLong: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
    bookings: {
      name: "bookings",
      columns: {
        id: { name: "id", type: "uuid" },
        ownerId: { name: "owner_id", type: "uuid" },
        eventId: { name: "event_id", type: "int4" },
        status: { name: "status", type: "text", isLong: true },
        price: { name: "price", type: "numeric" },
        createdAt: { name: "created_at", type: "timestamptz" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        ownerId: ["-createdAt","id"],
      },
    },
    events: {
      name: "events",
      columns: {
        id: { name: "id", type: "int4" },
        title: { name: "title", type: "text", isLong: true },
        date: { name: "date", type: "timestamptz" },
        category: { name: "category", type: "text" },
        venueId: { name: "venue_id", type: "int4" },
        planetId: { name: "planet_id", type: "int4", isNullable: true },
        seatPrice: { name: "seat_price", type: "numeric" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        category: ["date","id"],
        planetId: ["date","id"],
      },
    },
    tickets: {
      name: "tickets",
      columns: {
        id: { name: "id", type: "uuid" },
        bookingId: { name: "booking_id", type: "uuid" },
        eventId: { name: "event_id", type: "int4" },
        seat: { name: "seat", type: "int4" },
        price: { name: "price", type: "numeric" },
        isVoid: { name: "is_void", type: "bool" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        bookingId: ["seat","id"],
      },
    },
    venues: {
      name: "venues",
      columns: {
        id: { name: "id", type: "int4" },
        name: { name: "name", type: "text", isLong: true },
        address: { name: "address", type: "text", isLong: true },
        location: { name: "location", type: "text", isLong: true },
        capacity: { name: "capacity", type: "int4" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {},
    },
  },
  types: {
    Venue: {
      table: "venues",
      keys: [["id"]],
      links: {},
      texts: ["name","address","location"],
    },
    Artist: {
      table: "artists",
      keys: [],
      links: {},
      texts: ["name"],
    },
    Event: {
      table: "events",
      keys: [["id"]],
      links: {
        planet: "planetId",
      },
      texts: ["title"],
    },
    Booking: {
      table: "bookings",
      keys: [],
      links: {
        owner: "ownerId",
      },
      texts: ["status"],
    },
    Ticket: {
      table: "tickets",
      keys: [],
      links: {},
      texts: [],
    },
  },
  pages: {},
  owners: {
    User: "auth",
    Planet: "planets",
  },
};
