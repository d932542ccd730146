import type { BookingStatus, EventCategory } from './generated/resolvers.ts';

export interface VenueModel {
  readonly id: number;
  readonly name: string;
  readonly address: string;
  readonly location: string;
  readonly capacity: number;
}

export interface ArtistModel {
  readonly id: number;
  readonly name: string;
}

export interface EventModel {
  readonly id: number;
  readonly title: string;
  readonly date: string;
  readonly category: EventCategory;
  readonly venueId: number;
  readonly planetId: number | null;
  readonly seatPrice: string;
}

export interface BookingModel {
  readonly id: string;
  readonly ownerId: string;
  readonly eventId: number;
  readonly status: BookingStatus;
  readonly price: string;
  readonly createdDate: string;
}

export interface TicketModel {
  readonly id: string;
  readonly seat: number;
  readonly price: string;
}

export interface UserModel {
  readonly id: string;
}

export interface PlanetModel {
  readonly id: number | string;
}
