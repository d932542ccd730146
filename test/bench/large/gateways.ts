import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePorts } from '@orrery/testing';
import { Agent, request } from 'undici';
import { root } from '../processes.ts';

/** Neither has any setting changed. */
const commands = {
  orrery: (file, port) => [
    join(root, 'packages/cli/bin/orrery.js'),
    'gateway',
    '--supergraph',
    file,
    '--port',
    port,
  ],
  stock: (file, port) => [join(import.meta.dirname, '../peers/stock-gateway.ts'), file, port],
};

export async function startGateway(lab, kind, { supergraph, folder }) {
  const [file, port] = [join(folder, `${kind}.supergraph`), await freePorts()];
  writeFileSync(file, supergraph);
  const url = `http://127.0.0.1:${port}/graphql`;
  const running = await lab.start(kind, commands[kind](file, String(port)), {
    url,
    env: { XDG_CACHE_HOME: folder },
    isUp: (log) => kind === 'stock' || log.includes('supergraph loaded'),
  });
  // From several addresses, as from several users, since one would meet the rate limit.
  const agents = Array.from(
    { length: 20 },
    (_, index) => new Agent({ localAddress: `127.0.0.${index + 1}` }),
  );
  let [asked, reloads] = [0, 0];

  async function ask(operation, timeoutMs = 60_000) {
    const { body } = await request(url, {
      dispatcher: agents[asked++ % agents.length],
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(operation),
      signal: AbortSignal.timeout(timeoutMs),
    });
    return body.text();
  }

  async function reload() {
    writeFileSync(`${file}.next`, `${supergraph}\n# ${++reloads}\n`);
    renameSync(`${file}.next`, file);
    const deadline = Date.now() + 120_000;
    while (running.readLog().split('supergraph reloaded').length <= reloads) {
      if (Date.now() > deadline)
        throw new Error(`${kind} did not reload:\n${running.readLog().slice(-2000)}`);
      await sleep(100);
    }
  }

  async function stop() {
    await Promise.all(agents.map((agent) => agent.destroy()));
    // Stock may be in the middle of a plan that never ends.
    await running.stop(kind === 'stock' ? 'SIGKILL' : 'SIGTERM');
  }
  return { ...running, ask, reload, [Symbol.asyncDispose]: stop };
}
