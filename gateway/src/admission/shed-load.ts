import { ApiError, type RequestScope } from '@orrery/runtime';

/** Runs a task if there is room for it. Nothing queues: a client that waits would time out and add to the load. */
export type ShedLoad = <Result>(scope: RequestScope, task: () => Promise<Result>) => Promise<Result>;

const overloaded = new ApiError(
  'RATE_LIMITED',
  {
    en: 'The server is overloaded. Try again shortly.',
    fr: 'Le serveur est surchargé. Réessayez dans un instant.',
  },
  { details: { retryAfter: 1 }, http: { status: 503, headers: { 'retry-after': '1' } } },
);

export function createLoadShedder(maxConcurrent: number): ShedLoad {
  let running = 0;
  return async ({ notes }, task) => {
    if (running >= maxConcurrent) {
      // A client handles it like its own rate limit. An operator has to tell the two apart.
      notes.code = 'OVERLOADED';
      throw overloaded;
    }
    running++;
    try {
      return await task();
    } finally {
      running--;
    }
  };
}
