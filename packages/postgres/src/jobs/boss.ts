import { CompiledQuery, type QueryExecutorProvider } from 'kysely';
import { PgBoss, type ConstructorOptions } from 'pg-boss';
import { withoutTransaction } from './queue-schema.ts';

type Adapter = NonNullable<ConstructorOptions['db']>;

/** Through Orrery's own pool, pg-boss follows failovers and works behind a pooler as every other statement does. */
export const adapterOf = (db: QueryExecutorProvider): Adapter => ({
  executeSql: (text, values = []) =>
    db.getExecutor().executeQuery(CompiledQuery.raw(withoutTransaction(text), values)),
});

export function createBoss(
  db: QueryExecutorProvider,
  options: ConstructorOptions & { schema: string },
): PgBoss {
  return new PgBoss({
    db: adapterOf(db),
    // A concurrent reindex needs a session, which a pooler does not give.
    reindex: false,
    monitorVacuum: false,
    registerInstance: false,
    openTelemetry: { enabled: false },
    ...options,
  });
}
