import { once } from 'node:events';
import { createServer } from 'node:net';
import { freePorts, runCli, startGraph } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { createShop, outputAfter } from './shop.ts';

/** Attaches as a debugger does, and never detaches by itself. */
async function attach(port) {
  const [target]: any = await (await fetch(`http://127.0.0.1:${port}/json/list`)).json();
  const socket = new WebSocket(target.webSocketDebuggerUrl);
  const messages = [];
  socket.addEventListener('message', ({ data }) => messages.push(JSON.parse(data)));
  await once(socket, 'open');
  let lastId = 0;
  async function send(method, params = {}) {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    await expect.poll(() => messages.some((each) => each.id === id)).toBe(true);
    return messages.find((each) => each.id === id).result;
  }
  return {
    evaluate: async (expression) => (await send('Runtime.evaluate', { expression })).result.value,
    async pause() {
      await send('Debugger.enable');
      await send('Debugger.pause');
      await expect.poll(() => messages.map(({ method }) => method)).toContain('Debugger.paused');
    },
  };
}

test('a debugger attaches to one service on loopback, and holds up no restart even when paused', async () => {
  const [shop, port] = [await createShop(), await freePorts()];
  const graph = await startGraph({
    ...shop,
    args: ['--watch', '--inspect', 'books', '--inspect-port', String(port)],
  });
  onTestFinished(() => graph.stop());
  expect(graph.output().match(/Debugger listening on ws:\/\/[^/]+/g)).toEqual([
    `Debugger listening on ws://127.0.0.1:${port}`,
  ]);
  const pidOfBooks = async () => (await graph.status()).subgraphs.books.pid;
  const restart = () =>
    outputAfter(graph, () => shop.write('services/books/src/note.ts', 'export {};'), 'books is ready again');

  expect(await (await attach(port)).evaluate('process.pid')).toBe(await pidOfBooks());
  expect(await restart()).not.toContain('killing it');
  await (await attach(port)).pause();
  await restart();
  expect(await (await attach(port)).evaluate('process.pid')).toBe(await pidOfBooks());
});

test('so it does to the gateway, at the port that up prints', async () => {
  const graph = await startGraph({ ...(await createShop()), args: ['--inspect', 'gateway'] });
  onTestFinished(() => graph.stop());
  const [, port] = /A debugger can attach to gateway at 127\.0\.0\.1:(\d+)/.exec(graph.output());
  expect(await (await attach(port)).evaluate('process.pid')).toBe((await graph.status()).gateway.pid);
});

test.each([
  [['--inspect', 'boks'], "orrery up runs no 'boks' to inspect. It runs books, films, gateway."],
  [['--inspect', 'books', '--inspect', 'films'], 'Only one process can be inspected at a time.'],
  [['--inspect-port', '9300'], '--inspect-port needs --inspect NAME.'],
])('%j is a wrong call', async (args, message) => {
  expect(await runCli(['up', ...args], await createShop())).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a port that is taken gets one line', async () => {
  const [port, taken] = [await freePorts(), await freePorts()];
  await using server = createServer();
  await once(server.listen(taken, '127.0.0.1'), 'listening');
  const args = ['up', '--port', String(port), '--inspect', 'books', '--inspect-port', String(taken)];
  expect(await runCli(args, await createShop())).toMatchObject({
    code: 1,
    stderr: `Port ${taken} (inspector) is in use. Free it, or choose another --inspect-port.\n`,
  });
});
