import { Agent, type Dispatcher } from 'undici';
import type { TlsOptions } from '../config/types.ts';

export interface Dispatchers extends AsyncDisposable {
  /** Subgraphs share a pool of connections, unless they have a certificate or a CA of their own. */
  of(this: void, tls: TlsOptions | undefined): Dispatcher;
}

export function createDispatchers(): Dispatchers {
  const agents = new Map<TlsOptions | undefined, Agent>();
  return {
    of(tls) {
      // Each call has a deadline of its own, so undici's timers would only add work.
      const agent = agents.get(tls) ?? new Agent({ headersTimeout: 0, bodyTimeout: 0, connect: tls });
      agents.set(tls, agent);
      return agent;
    },
    [Symbol.asyncDispose]: async () =>
      void (await Promise.all(agents.values().map((agent) => agent.destroy()))),
  };
}
