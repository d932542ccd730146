import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '@orrery/runtime';
import { askQuickly, closeLink, isReadOnlySql } from '../connection/open-link.ts';
import { readOnlyServer, type Server } from '../connection/server.ts';
import { eventChannel } from './event-log.ts';

const timeoutMs = 5000;
/** Nothing is sent on this connection otherwise, so it would not be missed. */
const pingMs = 2000;

export interface Listener extends Job {
  readonly isListening: () => boolean;
}

/** Holds a LISTEN connection, unless there is only a pooler. It also wakes when it starts and stops listening. */
export function listenJob(server: Server, wake: () => void): Listener {
  let isListening = false;

  async function run(signal: AbortSignal): Promise<void> {
    const link = await server.open(timeoutMs, 'listener');
    const { client } = link;
    const ended = once(client, 'end').catch(() => {});
    try {
      if (link.sharesSession) {
        await closeLink(link);
        return await sleep(60_000, undefined, { signal });
      }
      client.on('notification', wake);
      await askQuickly(client, `set idle_session_timeout = 0; listen ${eventChannel}`, timeoutMs);
      const stop = new AbortController();
      void ended.then(() => stop.abort());
      isListening = true;
      wake();
      for (const either = AbortSignal.any([signal, stop.signal]); ;) {
        await sleep(pingMs, undefined, { signal: either });
        const row = await askQuickly<{ is: boolean }>(client, `select ${isReadOnlySql} as is`, timeoutMs);
        if (row?.is) throw readOnlyServer;
      }
    } finally {
      isListening = false;
      wake();
      void closeLink(link);
    }
  }

  return { name: 'event listener', everyMs: 250, retryMs: 250, run, isListening: () => isListening };
}
