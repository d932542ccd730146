import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import {
  ApiError,
  defineJob,
  defineService,
  runService,
} from '../../../../../packages/subgraph/src/index.ts';

const deliver = defineJob('deliver order', z.object({ what: z.string() }), {
  retries: 2,
  retryDelayS: 1,
  concurrency: 2,
});

export const stock = { service: 'auth', query: 'mutation Reserve { reserve }' };

export const office = defineService<any, any, any>({
  name: 'office',
  directory: new URL('..', import.meta.url),
  createLoaders: () => ({}),
  resolvers: {
    Query: { ok: () => true },
    Mutation: {
      order: (_, { what, rollBack, delayS }, { db, enqueue }) =>
        db.transaction().execute(async (transaction) => {
          const id = await enqueue(transaction, deliver, { what }, { delayS });
          if (rollBack) throw new ApiError('CONFLICT', 'Rolled back.');
          return id;
        }),
    },
  },
  jobs: ({ db, callService }) => [
    deliver.worker(async ({ what }, { attempt }) => {
      await db.insertInto('runs').values({ what, attempt }).execute();
      if (what === 'call') await callService(stock, {});
      if (what === 'hang' && attempt === 1) await sleep(600_000);
      if (await db.selectFrom('failing').selectAll().where('what', '=', what).executeTakeFirst())
        throw new Error(`No ${what} today`);
    }),
  ],
});

if (import.meta.main) await runService(office);
