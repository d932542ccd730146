import { ApiError, badInput } from 'orrery/subgraph';

export function notFound(thing: 'venue' | 'artist' | 'event' | 'booking' | 'planet'): ApiError {
  return new ApiError('NOT_FOUND', `There is no such ${thing}.`);
}

export function noSuchSeat(index: number, capacity: number): ApiError {
  return badInput([{ path: ['input', 'seats', index], message: `The seats run from 1 to ${capacity}.` }]);
}

export function seatsTaken(seats: readonly number[]): ApiError {
  return new ApiError('SEAT_TAKEN', `These seats are taken: ${seats.join(', ')}.`, { details: { seats } });
}

export function soldOut(): ApiError {
  return new ApiError('SOLD_OUT', 'This event is sold out.');
}

export function eventOver(): ApiError {
  return new ApiError('EVENT_OVER', 'This event has already begun.');
}

export function idReused(): ApiError {
  return new ApiError('CONFLICT', 'You have used this id for other seats.');
}
