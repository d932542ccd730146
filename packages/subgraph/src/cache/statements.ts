import {
  findDependencies,
  refreshTracking,
  type Dependencies,
  type Tracking,
  type TrackingHints,
} from '@orrery/postgres';
import { reasonOf } from '@orrery/runtime';
import type { QueryExecutorProvider } from 'kysely';
import { LRUCache } from 'lru-cache';

export type Analysis = Dependencies | { readonly reason: string };

export type Analyse = (sql: string) => Promise<Analysis>;

/** Analyses each statement once. It is good until the database's definitions change. */
export function statementAnalyser(
  db: QueryExecutorProvider,
  hints: TrackingHints,
  installed: Tracking,
): Analyse {
  const known = new LRUCache<string, Promise<Analysis>>({
    max: 2000,
    maxSize: 4e6,
    sizeCalculation: (_, sql) => sql.length + 1,
  });
  let tracking: Promise<Tracking> | undefined;

  async function analyse(sql: string): Promise<Analysis> {
    try {
      return await findDependencies(db, sql, await (tracking ??= refreshTracking(db, hints, installed)));
    } catch (error) {
      tracking = undefined;
      known.delete(sql);
      return { reason: `a statement could not be analysed: ${reasonOf(error).slice(0, 200)}` };
    }
  }

  return (sql) => {
    let analysis = known.get(sql);
    if (!analysis) known.set(sql, (analysis = analyse(sql)));
    return analysis;
  };
}
