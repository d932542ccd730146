import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { graphqlClient, startGraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';

const graph = await startGraph({ env: { ORRERY_RATE_LIMIT: 'off', ORRERY_LOG_LEVEL: 'warn' } });
afterAll(graph.stop);
const client = graphqlClient(graph.url);
const token = await client.signIn('john_doe');
const [{ id: articleId }] = (await client.data('{ findArticles(limit: 1) { articles { id } } }')).findArticles
  .articles;

/** No write carries an id of its own, so one that the gateway sent twice would be stored twice. */
const kinds = {
  auth: {
    write: (mark) =>
      `signUp(data: { username: "${mark}", password: "password", email: "${mark}@example.com" }) { username }`,
    page: (args) => `page: findUsers(${args}) { rows: users { mark: username } }`,
  },
  planets: {
    write: (mark) =>
      `createPlanet(name: "${mark}", type: DWARF_PLANET, details: { meanRadius: 1, mass: { number: 1, tenPower: 1 } }) { id }`,
    page: (args) => `rows: planets(${args}) { mark: name }`,
  },
  satellites: {
    write: (mark) => `createSatellite(input: { name: "${mark}", planetId: 3 }) { id }`,
    page: (args) => `rows: satellites(${args}) { mark: name }`,
  },
  articles: {
    write: (mark) =>
      `createArticle(input: { headline: "${mark}", content: "Under load", planetIds: [3] }) { id }`,
    page: (args) => `page: findArticles(${args}) { rows: articles { mark: headline } }`,
  },
  comments: {
    write: (mark) => `createComment(input: { articleId: "${articleId}", content: "${mark}" }) { id }`,
    page: (args) => `page: findComments(${args}) { rows: comments { mark: content } }`,
  },
};

async function storedMarks({ page }, offset = 0) {
  const data = await client.data(`{ ${page(`offset: ${offset}, limit: 100`)} }`, { token });
  const marks = (data.page ?? data).rows.map(({ mark }) => mark);
  return marks.length < 100 ? marks : [...marks, ...(await storedMarks({ page }, offset + 100))];
}

test(
  'killing each process in turn loses and doubles no acknowledged write',
  { timeout: 240_000 },
  async () => {
    const done = AbortSignal.timeout(220_000);
    const stop = new AbortController();
    const writers = Object.entries(kinds).map(([name, kind]) => ({
      name,
      kind,
      acknowledged: [],
      refused: [],
      codes: new Set(),
    }));
    const load = writers.map(async ({ name, kind, acknowledged, refused, codes }) => {
      while (!stop.signal.aborted && !done.aborted) {
        const mark = randomUUID();
        const response = await client
          .request(`mutation { result: ${kind.write(mark)} }`, { token })
          .catch(() => undefined);
        const failure = response?.errors?.[0].extensions;
        if (response?.data?.result) acknowledged.push(mark);
        if (failure) codes.add(failure.code);
        if (failure && failure.outcome !== 'UNKNOWN') refused.push(mark);
        await sleep(name === 'auth' ? 400 : 60);
      }
    });
    async function everyWriterGetsThrough() {
      const before = writers.map(({ acknowledged }) => acknowledged.length);
      await expect
        .poll(() => writers.every(({ acknowledged }, n) => acknowledged.length > before[n] + 1), {
          timeout: 60_000,
        })
        .toBe(true);
    }

    try {
      await everyWriterGetsThrough();
      const { subgraphs, gateway, postgres } = await graph.status();
      for (const { pid } of [...Object.values(subgraphs), gateway, postgres]) {
        if (!pid) throw new Error('A process was already down');
        process.kill(pid, 'SIGKILL');
        await everyWriterGetsThrough();
      }
    } finally {
      stop.abort();
      await Promise.all(load);
    }

    for (const { name, kind, acknowledged, refused, codes } of writers) {
      const stored = await storedMarks(kind);
      expect(
        acknowledged.filter((mark) => !stored.includes(mark)),
        `lost by ${name}`,
      ).toEqual([]);
      expect(
        refused.filter((mark) => stored.includes(mark)),
        `refused and yet stored by ${name}`,
      ).toEqual([]);
      expect(stored.length, `doubled by ${name}`).toBe(new Set(stored).size);
      expect([...codes]).toEqual(['SUBGRAPH_UNAVAILABLE']);
    }
    // Seven were killed, and the loss of PostgreSQL took no other process with it.
    expect(graph.output().match(/ended \(.*\), restarting it/g)).toHaveLength(7);
  },
);
