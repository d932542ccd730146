import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { drainOf } from '../src/http/drain.ts';

test('a shutdown ends when the last client hangs up in the middle of its request', async () => {
  const server = createServer((request, response) => drain.admit(request, response));
  const drain = drainOf(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = connect(server.address().port, '127.0.0.1');
  client.write('GET / HTTP/1.1\r\nhost: here\r\n\r\n');
  await once(server, 'request');

  const closing = drain.close({ quietMs: 1000, timeoutMs: 600_000 });
  await expect.poll(() => server.listening).toBe(false);
  client.destroy();
  await expect(closing).resolves.toBeUndefined();
});
