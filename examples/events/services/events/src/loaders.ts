import {
  byId,
  byParent,
  countByParent,
  parseIntegerId,
  parseUuid,
  type IdLoader,
  type ParentLoader,
  type ServiceContext,
  type ServiceRequest,
  type Slice,
} from 'orrery/subgraph';
import type { ArtistModel, BookingModel, EventModel, TicketModel, VenueModel } from './models.ts';
import { artistsByIds, artistsOfEvents } from './store/artists.ts';
import { bookingsByIds, bookingsOfOwners } from './store/bookings.ts';
import { eventsByIds, eventsOfPlanets } from './store/events.ts';
import { countTakenSeats, ticketsOfBookings } from './store/tickets.ts';
import { venuesByIds } from './store/venues.ts';
import type { Tables } from './tables.ts';

export interface Loaders {
  readonly venue: IdLoader<VenueModel>;
  readonly artist: IdLoader<ArtistModel>;
  readonly event: IdLoader<EventModel>;
  readonly booking: IdLoader<BookingModel>;
  readonly artistsOfEvent: ParentLoader<void, ArtistModel[]>;
  readonly eventsOfPlanet: ParentLoader<Slice, EventModel[]>;
  readonly bookingsOfOwner: ParentLoader<Slice, BookingModel[]>;
  readonly ticketsOfBooking: ParentLoader<void, TicketModel[]>;
  readonly takenSeats: ParentLoader<void, number>;
}

export type Context = ServiceContext<Tables, Loaders>;

export function createLoaders({ db }: ServiceRequest<Tables>): Loaders {
  return {
    venue: byId(parseIntegerId, (ids) => venuesByIds(db, ids)),
    artist: byId(parseIntegerId, (ids) => artistsByIds(db, ids)),
    event: byId(parseIntegerId, (ids) => eventsByIds(db, ids)),
    booking: byId(parseUuid, (ids) => bookingsByIds(db, ids)),
    artistsOfEvent: byParent(parseIntegerId, (ids) => artistsOfEvents(db, ids)),
    eventsOfPlanet: byParent(parseIntegerId, (ids, slice: Slice) => eventsOfPlanets(db, ids, slice)),
    bookingsOfOwner: byParent(parseUuid, (ids, slice: Slice) => bookingsOfOwners(db, ids, slice)),
    ticketsOfBooking: byParent(parseUuid, (ids) => ticketsOfBookings(db, ids)),
    takenSeats: countByParent(parseIntegerId, (ids) => countTakenSeats(db, ids)),
  };
}
