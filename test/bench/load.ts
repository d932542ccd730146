import { openConnection } from './connection.ts';

export const connections = 16;

export async function send(connection, { body, token, onData }) {
  const { status, answer } = await connection.post(body, token);
  const failed = status !== 200 || answer.includes('"errors"');
  if (!failed) onData?.(JSON.parse(answer.toString()).data);
  return { answer, failed };
}

/** Keeps a number of connections busy for a time, or for a count of requests. Gives each request's latency, and how many failed. */
export async function drive(
  url,
  request,
  { seconds = Infinity, requests = Infinity },
  concurrency = connections,
) {
  const latencies = [];
  const start = performance.now();
  let [next, errors] = [0, 0];
  await Promise.all(
    Array.from({ length: concurrency }, async () => {
      using connection = openConnection(url);
      for (
        let sent = performance.now();
        sent - start < seconds * 1000 && next < requests;
        sent = performance.now()
      ) {
        const { failed } = await send(connection, request(next++)).catch(() => ({ failed: true }));
        latencies.push(performance.now() - sent);
        if (failed) errors++;
      }
    }),
  );
  return { latencies, errors, elapsedS: (performance.now() - start) / 1000 };
}
