import { isAnyOf, type Slice } from 'orrery/subgraph';
import type { ArtistModel } from '../models.ts';
import type { Db } from '../tables.ts';

const columns = ['id', 'name'] as const;

export function artistsByIds(db: Db, ids: readonly number[]): Promise<ArtistModel[]> {
  return db.selectFrom('artists').select(columns).where(isAnyOf('id', ids)).execute();
}

export function listArtists(db: Db, { offset, limit }: Slice): Promise<ArtistModel[]> {
  return db.selectFrom('artists').select(columns).orderBy('id').offset(offset).limit(limit).execute();
}

export function artistsOfEvents(
  db: Db,
  eventIds: readonly number[],
): Promise<(ArtistModel & { parentId: number })[]> {
  return db
    .selectFrom('appearances')
    .innerJoin('artists', 'id', 'artist_id')
    .select([...columns, 'event_id as parentId'])
    .where(isAnyOf('event_id', eventIds))
    .orderBy('position')
    .execute();
}

export function insertArtist(db: Db, name: string): Promise<ArtistModel> {
  return db.insertInto('artists').values({ name }).returning(columns).executeTakeFirstOrThrow();
}
