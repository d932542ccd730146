import { isAnyOf, type Slice } from 'orrery/subgraph';
import type { VenueModel } from '../models.ts';
import type { Db } from '../tables.ts';

const columns = ['id', 'name', 'address', 'location', 'capacity'] as const;

export function venuesByIds(db: Db, ids: readonly number[]): Promise<VenueModel[]> {
  return db.selectFrom('venues').select(columns).where(isAnyOf('id', ids)).execute();
}

export function listVenues(db: Db, { offset, limit }: Slice): Promise<VenueModel[]> {
  return db.selectFrom('venues').select(columns).orderBy('id').offset(offset).limit(limit).execute();
}

export function insertVenue(db: Db, venue: Omit<VenueModel, 'id'>): Promise<VenueModel> {
  return db.insertInto('venues').values(venue).returning(columns).executeTakeFirstOrThrow();
}
