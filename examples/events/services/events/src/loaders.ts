import {
  byParent,
  countByParent,
  isAnyOf,
  parseIntegerId,
  type ParentLoader,
  type ServiceRequest,
} from 'orrery/subgraph';
import { columns, type Context as BaseContext, type Db, type Rows, type Tables } from './generated/tables.ts';
import { countTakenSeats } from './store/tickets.ts';

/** `load` has no join, and no count of only some rows. */
export interface Loaders {
  readonly artistsOfEvent: ParentLoader<void, Rows['artists'][]>;
  readonly takenSeats: ParentLoader<void, number>;
}

export type Context = BaseContext<Loaders>;

function artistsOfEvents(
  db: Db,
  eventIds: readonly number[],
): Promise<(Rows['artists'] & { parentId: number })[]> {
  return db
    .selectFrom('appearances')
    .innerJoin('artists', 'id', 'artist_id')
    .select([...columns.artists, 'event_id as parentId'])
    .where(isAnyOf('event_id', eventIds))
    .orderBy('position')
    .execute();
}

export function createLoaders({ db }: ServiceRequest<Tables>): Loaders {
  return {
    artistsOfEvent: byParent(parseIntegerId, (ids) => artistsOfEvents(db, ids)),
    takenSeats: countByParent(parseIntegerId, (ids) => countTakenSeats(db, ids)),
  };
}
