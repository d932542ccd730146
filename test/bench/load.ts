import { Pool } from 'undici';

export const connections = 16;

/** With no streams, so that the load takes as little as it can of the cores that it shares. */
function post(pool, headers, body): Promise<{ status: number; answer: Buffer }> {
  return new Promise((resolve, reject) => {
    const chunks = [];
    let status = 0;
    pool.dispatch(
      { path: '/graphql', method: 'POST', headers, body },
      {
        onRequestStart() {},
        onResponseStart: (_, code) => void (status = code),
        onResponseData: (_, chunk) => void chunks.push(chunk),
        onResponseEnd: () => resolve({ status, answer: Buffer.concat(chunks) }),
        onResponseError: (_, error) => reject(error),
      },
    );
  });
}

export async function send(pool, { body, token, onData }) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
  const { status, answer } = await post(pool, headers, body);
  const failed = status !== 200 || answer.includes('"errors"');
  if (!failed) onData?.(JSON.parse(answer.toString()).data);
  return { answer, failed };
}

/** Keeps a number of connections busy for a time. Gives each request's latency, and how many failed. */
export async function drive(url, request, seconds, concurrency = connections) {
  const pool = new Pool(new URL(url).origin, { connections: concurrency });
  const latencies = [];
  const start = performance.now();
  let [next, errors] = [0, 0];
  await Promise.all(
    Array.from({ length: concurrency }, async () => {
      for (let sent = performance.now(); sent - start < seconds * 1000; sent = performance.now()) {
        const { failed } = await send(pool, request(next++)).catch(() => ({ failed: true }));
        latencies.push(performance.now() - sent);
        if (failed) errors++;
      }
    }),
  );
  const elapsedS = (performance.now() - start) / 1000;
  await pool.close();
  return { latencies, errors, elapsedS };
}
