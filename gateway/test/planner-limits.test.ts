import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSettings, writeFileAtomically } from '@orrery/runtime';
import { captureLog, codesOf, startGatewayOver, supergraphOf } from '@orrery/testing';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { gatewaySettings } from '../src/config/settings.ts';
import { plannerProcess } from '../src/planning/planner-process.ts';
import { gatewayOf } from './in-process.ts';
import { shelfSdl, startLibrary } from './library.ts';

const library = await startLibrary();
const supergraph = await supergraphOf(library.subgraphs);
afterAll(library.stop);

/** Each fragment doubles the one after it, so planning this never ends. Only `ORRERY_LIMITS=off` lets it get that far. */
function endless(name = 'Endless') {
  const fragments = Array.from(
    { length: 40 },
    (_, n) => `fragment f${n} on Book { a: similar { ...f${n + 1} } b: similar { ...f${n + 1} } }`,
  );
  return `query ${name} { books { ...f0 } } ${fragments.join(' ')} fragment f40 on Book { stars }`;
}
const unlimited = { ORRERY_LIMITS: 'off', ORRERY_MAX_PLANNING_MB: 'off', ORRERY_MAX_LOADING_MB: '4096' };
const from = (address) => ({ headers: { 'x-forwarded-for': address } });

test.each([
  ['planningMs', { ORRERY_MAX_PLANNING_MS: '1000' }, 1000],
  ['planningMb', { ORRERY_MAX_PLANNING_MS: 'off', ORRERY_MAX_PLANNING_MB: '40' }, 40],
  // The heap's limit ends the process, which is then started again.
  ['planningMb', { ORRERY_MAX_PLANNING_MS: 'off', ORRERY_MAX_LOADING_MB: '64' }, 64],
])(
  'an operation past %s is refused by name and remembered, and others go on (case %#)',
  async (limit, env, maximum) => {
    await using gateway = await gatewayOf(supergraph, { ...unlimited, ...env });
    await gateway.data('{ latestReview }');
    const order = [];
    const refused = gateway.error(endless()).finally(() => order.push('refused'));
    await gateway.data('{ latestReview }').finally(() => order.push('planned'));
    expect((await refused).extensions).toMatchObject({ code: 'OPERATION_TOO_COMPLEX', limit, maximum });
    expect(order).toEqual(['planned', 'refused']);

    const asked = await gateway.plansMade();
    expect((await gateway.error(endless())).extensions.limit).toBe(limit);
    expect(await gateway.plansMade()).toBe(asked);
    expect(await gateway.data('{ totals { books reviews } }')).toEqual({ totals: { books: 2, reviews: 9 } });
  },
);

test("a new operation does not wait for another client's slow ones", async () => {
  const env = {
    ...unlimited,
    ORRERY_MAX_PLANNING_MS: '2000',
    ORRERY_RATE_LIMIT: '1000',
    ORRERY_TRUSTED_PROXIES: 'loopback',
  };
  await using gateway = await gatewayOf(supergraph, env);
  const outcomes = [];
  const slow = Array.from({ length: 6 }, async (_, index) => {
    const { extensions } = await gateway.error(endless(`E${index}`), from('203.0.113.1'));
    outcomes.push(extensions.limit ?? extensions.code);
  });
  await gateway.data('{ echo }', from('203.0.113.1'));
  expect(await gateway.data('mutation { addReview }', from('203.0.113.2'))).toEqual({ addReview: true });
  expect(outcomes).toEqual([]);
  await Promise.all(slow);
  expect(outcomes).toEqual([...Array(3).fill('planningMs'), ...Array(3).fill('RATE_LIMITED')]);
});

test('a reload interrupts a slow plan, which then meets the new schema', async () => {
  await using gateway = await gatewayOf(supergraph, { ...unlimited, ORRERY_MAX_PLANNING_MS: '20000' });
  const slow = gateway.request(endless());
  await gateway.data('{ echo }');
  const shelf = { ...library.shelf, sdl: shelfSdl.replace('similar(', 'alike(') };
  await writeFileAtomically(gateway.file, await supergraphOf({ ...library.subgraphs, shelf }));
  expect(new Set(codesOf(await slow))).toEqual(new Set(['GRAPHQL_VALIDATION_FAILED']));
});

test('a supergraph that takes too much to load is refused, and the one before still plans', async () => {
  const log = captureLog();
  await using gateway = await gatewayOf(supergraph, { ORRERY_MAX_LOADING_MB: '48' }, log);
  const types = Array.from({ length: 40_000 }, (_, n) => `type T${n} @join__type(graph: SHELF) { next: T0 }`);
  await writeFileAtomically(gateway.file, supergraph + types.join('\n'));
  await expect
    .poll(() => log.lines.map(({ reason }) => reason), { timeout: 60_000 })
    .toEqual(['Loading it takes more memory than ORRERY_MAX_LOADING_MB allows (48).']);
  expect(await gateway.data('{ latestReview }')).toEqual({ latestReview: 'Fine' });
});

test('a large operation is validated apart, with the places of its errors', async () => {
  await using gateway = await gatewayOf(supergraph);
  const fields = Array.from({ length: 500 }, (_, index) => `a${index}: echo`).join(' ');
  expect(await gateway.error(`{ ${fields}\n  absent }`)).toMatchObject({
    message: 'Cannot query field "absent" on type "Query".',
    locations: [{ line: 2, column: 3 }],
    extensions: { code: 'GRAPHQL_VALIDATION_FAILED' },
  });
});

const processes = () =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => ({ ids: line.trim().split(/\s+/, 2).map(Number), line }));
const below = (pid) =>
  processes().flatMap((each) => (each.ids[1] === pid ? [each, ...below(each.ids[0])] : []));
const plannerOf = (pid) => below(pid).find(({ line }) => line.includes('planner/main'))?.ids[0];

test('a task goes on after a signal that was meant for the one before', async () => {
  const planner = plannerProcess(
    readSettings(gatewaySettings, { ...unlimited, ORRERY_SUPERGRAPH: 'unused' }),
  );
  onTestFinished(planner.stop);
  await planner.load(supergraph);
  const choices = { unmet: [], labels: new Map(), switches: {}, takesParts: false };
  const outcome = planner.work({ kind: 'plan', query: endless(), name: undefined, choices }, 2000);
  await sleep(500);
  process.kill(plannerOf(process.pid), 'SIGINT');
  expect(await outcome).toEqual({ kind: 'timeout' });
});

test('a planner that is killed is started again, and none outlives its gateway', async () => {
  await using gateway = await startGatewayOver(library.subgraphs);
  const planner = () => plannerOf(gateway.pid);

  process.kill(planner(), 'SIGKILL');
  await expect.poll(planner).toBeUndefined();
  expect(await gateway.data('{ latestReview }')).toEqual({ latestReview: 'Fine' });
  const second = planner();
  await gateway.stop();
  expect(processes().map(({ ids }) => ids[0])).not.toContain(second);
});
