import { holdLock, runSql } from '@orrery/testing';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { mendCounts, sumCounts } from '../src/index.ts';
import { newDatabase } from './database.ts';

test('mending waits for a truncate, whose trigger comes to the counts second', async () => {
  const { db, url } = await newDatabase();
  await runSql(url, 'create table books as select 1 as id; create table book_counts (count bigint)');
  await using truncating = await holdLock(url, 'truncate books');
  const mending = mendCounts(db, 'book_counts', sql`select count(*) from books`).run();
  await expect.poll(truncating.waiters).toBe(1);
  await runSql(url, 'begin; lock table book_counts nowait; commit');
  await truncating.release();
  await mending;
  expect(await sumCounts(db, 'book_counts')).toBe(1);
});
