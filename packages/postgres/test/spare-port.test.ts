import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { runSql, tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { onSparePort, prepareEmbeddedPostgres } from '../src/embedded/index.ts';

test('a server whose spare port is taken before it listens starts on another', async () => {
  await using stack = new AsyncDisposableStack();
  const directory = join(await tempDir(), 'postgres');
  const tried = [];
  const url = await onSparePort(async (port) => {
    if (tried.push(port) === 1) await once(stack.use(createServer()).listen(port, '127.0.0.1'), 'listening');
    const fallbackDirectory = process.env.ORRERY_FALLBACK_DIR;
    const postgres = await prepareEmbeddedPostgres({ directory, port, fallbackDirectory, durable: false });
    await stack.adopt(await postgres.spawn(), (postmaster) => postmaster.stop()).ready;
    return postgres.superuserUrl;
  });
  expect(await runSql(url, 'show port')).toEqual([{ port: String(tried[1]) }]);
});
