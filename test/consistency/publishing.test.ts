import { setTimeout as sleep } from 'node:timers/promises';
import { holdLock, startSubgraph } from '@orrery/testing';
import { Client } from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { service } from '../../services/articles/src/service.ts';
import { publishOn } from './publishing-model.ts';

const first = await startSubgraph(service);
const { databaseUrl } = first;
const second = await startSubgraph(service, { databaseUrl });
afterAll(async () => void (await second.stop(), await first.stop()));
const replicas = await Promise.all(
  [first, second].map(async ({ url, user }) => ({ url, token: (await user()).token })),
);

test('no subscriber or cursor misses an article, though commits overtake one another', async () => {
  expect(await publishOn(replicas, databaseUrl, { tag: 'overtaking' })).toEqual([]);
});

test('nor when relays are held up, and cut off halfway', async () => {
  async function disturb() {
    for (let left = 3; left > 0; left--) {
      await using _lock = await holdLock(databaseUrl, 'lock table event_log in share mode');
      await sleep(150);
      await first.sql(`select pg_terminate_backend(pid) from pg_stat_activity
                       where datname = current_database() and wait_event_type = 'Lock' and query like '%set position = position%'`);
    }
  }
  const [faults] = await Promise.all([publishOn(replicas, databaseUrl, { tag: 'cut' }), disturb()]);
  expect(faults).toEqual([]);
});

test('the model catches a reader that does not wait for the writes under way', async () => {
  const reader = new Client({ connectionString: databaseUrl });
  await reader.connect();
  onTestFinished(() => reader.end());
  let after = '-infinity';
  async function hasty() {
    const { rows } = await reader.query(
      "select id, published_at::text from articles where 'hasty' = any(tags) and published_at > $1 order by articles.published_at",
      [after],
    );
    after = String(rows.at(-1)?.published_at ?? after);
    return rows.map(({ id }) => id);
  }
  expect(await publishOn(replicas, databaseUrl, { tag: 'hasty', followers: { hasty } })).toEqual([
    'hasty misses an article',
  ]);
});
