import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, Failure } from '@orrery/runtime/failure';
import { HOST } from '../ports.ts';
import type { PortUse } from './plan.ts';

/** Finds a taken port before anything has started, so that the user gets one line and not five. */
export async function checkPorts(
  ports: PortUse[],
  { patienceMs, signal }: { patienceMs: number; signal: AbortSignal },
): Promise<void> {
  const deadline = Date.now() + patienceMs;
  for (const { port, purpose } of ports) {
    // The gateway's URL says "localhost", which would reach a server on ::1 before it reached ours.
    const hosts = purpose === 'gateway' ? [HOST, '::1'] : [HOST];
    for (const host of hosts) {
      while (!signal.aborted && (await isTaken(port, host))) {
        if (Date.now() >= deadline) {
          throw new Failure(`Port ${port} (${purpose}) is in use. Free it, or choose another --port.`);
        }
        await sleep(50);
      }
    }
  }
}

export function isTaken(port: number, host: string, flag = '--port'): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', (error) => {
      const code = codeOf(error);
      if (code === 'EACCES')
        reject(new Failure(`This user may not listen on port ${port}. Choose another ${flag}.`));
      else resolve(code === 'EADDRINUSE');
    });
    server.listen(port, host, () => server.close(() => resolve(false)));
  });
}
