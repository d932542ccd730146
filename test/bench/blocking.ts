import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'undici';
import { mainThreadMs } from './process-stats.ts';

/** Asking with no pause would take a core. It adds this much to a block at most. */
const pauseMs = 3;

/**
 * While a task runs, asks a process for /healthz again and again. The most CPU that its event loop uses between two
 * answers is its longest block. Unlike the wait itself, that does not grow when other processes have the cores.
 */
export function watchBlocks({ url, pid }) {
  const client = new Client(new URL(url).origin);

  async function during(task) {
    const state = { isDone: false };
    let blockedMs = 0;
    let before = mainThreadMs(pid);
    const result = task().finally(() => (state.isDone = true));
    const ended = result.catch(() => {});
    do {
      await Promise.race([sleep(pauseMs), ended]);
      await (await client.request({ path: '/healthz', method: 'GET' })).body.dump();
      const now = mainThreadMs(pid);
      [blockedMs, before] = [Math.max(blockedMs, now - before), now];
    } while (!state.isDone);
    return { blockedMs, result: await result };
  }

  return { during, [Symbol.asyncDispose]: () => client.destroy() };
}
