import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createDatabase, freePorts, startGatewayOver } from '@orrery/testing';
import { Pool } from 'pg';
import { afterAll, expect, test } from 'vitest';
import { hitsOf, ids, startBalancer, startBranch, startIssuer, unverified } from './world.ts';

const { url: databaseUrl } = await createDatabase('bank');
const issuer = await startIssuer();
const gatewayEnv = { ...unverified, ...issuer.env };
const firstPort = await freePorts();
const urls = [0, 1].map((index) => `http://127.0.0.1:${firstPort + index}`);

async function startReplica(index) {
  const env = {
    ...issuer.env,
    BANK_DATABASE_URL: databaseUrl,
    ORRERY_PORT: String(firstPort + index),
    ORRERY_LOG_LEVEL: 'silent',
  };
  const child = spawn(process.execPath, [join(import.meta.dirname, 'bank/service.ts')], {
    env,
    stdio: 'inherit',
  });
  const exited = once(child, 'exit');
  while (
    child.exitCode === null &&
    !(await fetch(`${urls[index]}/readyz`).then(
      ({ ok }) => ok,
      () => false,
    ))
  )
    await sleep(50);
  return async () => void (child.kill('SIGKILL'), await exited);
}

const kills = await Promise.all([0, 1].map(startReplica));
const [bank, branch] = [await startBalancer(() => urls), await startBranch()];
const gateways = await Promise.all([0, 1].map(() => startGatewayOver({ bank, branch }, gatewayEnv)));
const pool = new Pool({ connectionString: databaseUrl });
afterAll(async () => {
  await Promise.all([...kills.map((kill) => kill()), ...gateways.map(({ stop }) => stop()), pool.end()]);
  await Promise.all([bank, branch, issuer].map((server) => server[Symbol.asyncDispose]()));
});

/** For each account, the highest version whose commit has been seen. */
const committed = new Map();
const note = ({ id, version }) =>
  committed.set(Number(id), Math.max(committed.get(Number(id)) ?? 0, version));

/** Plain SQL, held open for a while, so that transactions commit in another order than they began. */
async function transfer(pick) {
  const from = 1 + pick(19);
  const [to, holdMs, ending] = [from + 1 + pick(20 - from), pick(60), pick(8) > 0 ? 'commit' : 'rollback'];
  const client = await pool.connect();
  await client.query('begin');
  const change =
    'update accounts set balance = balance + $2, version = version + 1 where id = $1 returning id, version';
  const rows = [
    ...(await client.query(change, [from, -1])).rows,
    ...(await client.query(change, [to, 1])).rows,
  ];
  await sleep(holdMs);
  await client.query(ending);
  client.release();
  if (ending === 'commit') rows.forEach(note);
}

async function deposit(pick) {
  const { data } = await gateways[pick(2)]
    .request(`mutation { deposit(id: ${1 + pick(20)}) { id version } }`)
    .catch(() => ({}) as any);
  if (data?.deposit) note(data.deposit);
}

const guarded = ['forMembers', 'forAdmins', 'forAuditors'];
const member = async (role, scope, ...allowed) => ({
  ...(await issuer.user(role, { scope })),
  allowed: ['forMembers', ...allowed],
});
/** Each with the guarded fields that they may see. */
const callers = [
  { id: 'nobody', token: undefined, allowed: [] },
  { ...(await issuer.user('ADMIN', { scope: 'audit', exp: 1 })), id: 'nobody', allowed: [] },
  await member('USER', ''),
  await member('USER', 'other'),
  await member('USER', 'audit', 'forAuditors'),
  await member('USER', 'audit other', 'forAuditors'),
  await member('ADMIN', '', 'forAdmins'),
];

function isForCaller({ id, version, ...seen }, personal, caller) {
  if (personal === 'visitor') return seen.visitor === (id % 2 === 0 ? caller.id : null);
  return !personal || seen[personal] === (caller.allowed.includes(personal) ? version : null);
}

/** What is wrong with the answer to one read. Undefined if a kill took it. */
async function read(pick) {
  const field = [`account(id: ${1 + pick(20)})`, `account(id: ${1 + pick(3)})`, 'accounts', 'branch'][
    pick(4)
  ];
  const [personal, caller] = [
    ['', '', 'visitor', 'visitor', ...guarded][pick(7)],
    callers[pick(callers.length)],
  ];
  const due = new Map(committed);
  const { data, errors = [] } = await gateways[pick(2)]
    .request(`{ got: ${field} { id balance version ${personal} } }`, { token: caller.token })
    .catch(() => ({}) as any);
  if (!data || errors.some(({ extensions }) => !['UNAUTHENTICATED', 'FORBIDDEN'].includes(extensions.code)))
    return undefined;
  const accounts = [data.got].flat();
  const faults = accounts.filter(({ id, version }) => version < due.get(Number(id))).map(() => 'stale');
  if (!accounts.every((account) => isForCaller(account, personal, caller))) faults.push("another's answer");
  const total = accounts.reduce((sum, { balance }) => sum + balance, 0);
  return accounts.length === ids.length && total !== 100 * ids.length
    ? [...faults, 'half a transfer']
    : faults;
}

/** Readers and writers, each with a seed of its own, until the story has ended and enough has been read. */
async function run(story, isEnough = (_faults) => true) {
  const outcome = { reads: 0, faults: new Set() };
  let isOver = false;
  const actor = async (seed, act) => {
    const pick = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
    // oxlint-disable-next-line no-unmodified-loop-condition
    while (!isOver || outcome.reads < (isEnough(outcome.faults) ? 1000 : 10_000)) await act(pick);
  };
  const reader = async (pick) => {
    const faults = await read(pick);
    if (faults) outcome.reads++;
    for (const fault of faults ?? []) outcome.faults.add(fault);
    await sleep(pick(4));
  };
  const writer = (write) => async (pick) => void (await write(pick), await sleep(pick(300)));
  await Promise.all([
    ...[1, 2, 3, 4, 5, 6].map((seed) => actor(seed, reader)),
    ...[7, 8, 9].map((seed) => actor(seed, writer(transfer))),
    actor(10, writer(deposit)),
    story().finally(() => (isOver = true)),
  ]);
  return outcome;
}

test('no read misses a write that committed before it, sees half of one, or is another caller’s, through kills', async () => {
  const { faults } = await run(async () => {
    for (const index of [0, 1]) {
      await sleep(1000);
      await kills[index]();
      kills[index] = await startReplica(index);
    }
    gateways[1].kill('SIGKILL');
    gateways[1] = await startGatewayOver({ bank, branch }, gatewayEnv);
    await sleep(1000);
  });
  expect([...faults]).toEqual([]);
  expect(await hitsOf(gateways[0])).toBeGreaterThan(50);
}, 120_000);

test('the model finds stale reads once confirmations say nothing', async () => {
  bank.meddle = (path, answer) => path.endsWith('/changes') && (answer.tags &&= []);
  expect((await run(async () => {})).faults).toContain('stale');
});

test.each(['id', 'role'])('the model finds another’s answer once the trait %s goes unsaid', async (trait) => {
  bank.meddle = (_, answer) => {
    const facts = answer.extensions?.cache?.extended;
    if (facts) facts.audience = facts.audience.filter((each) => each !== trait);
  };
  expect(
    (
      await run(
        async () => {},
        (faults) => faults.has("another's answer"),
      )
    ).faults,
  ).toContain("another's answer");
});
