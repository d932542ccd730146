import { hash } from 'node:crypto';
import { parseInput } from '@orrery/subgraph';
import { contractId } from '@orrery/supergraph/contract';
import { callsInUse, type InUse, type KnownOperation } from '@orrery/supergraph/in-use';
import type { Registry } from '../context.ts';
import { describeGatewayInput, recordsInput } from '../inputs.ts';
import { describedGateways, saveDescription } from '../store/gateways.ts';
import { listCalls, recordsInUse, saveRecords } from '../store/operations.ts';
import { liveDocuments } from '../store/releases.ts';
import { windowOf } from './usage.ts';

/** Past these an operation is not recorded, and its uses are judged by their coordinates alone. */
const room = { rows: 20_000, bytes: 64 * 2 ** 20 };

export async function recordOperations({ db }: Registry, args: unknown): Promise<boolean> {
  const rows = parseInput(recordsInput, args).operations.map(({ label, ...operation }) => {
    const record = JSON.stringify(operation);
    return [label + record, { hash: hash('sha256', label + record, 'base64url'), label, record }] as const;
  });
  await saveRecords(db, [...new Map(rows).values()], room);
  return true;
}

export async function describeGateway({ db }: Registry, args: unknown): Promise<boolean> {
  const { gateway, contract, limits, namedOperations, pollMs } = parseInput(describeGatewayInput, args);
  await saveDescription(
    db,
    gateway,
    { contract: contractId(contract), rules: { contract, limits }, namedOperations },
    pollMs,
  );
  return true;
}

/** All that a change must not break. Only the calls of these subgraphs count. */
export async function findInUse(
  registry: Registry,
  callers: readonly string[],
  askedS: number | undefined,
): Promise<InUse> {
  const { db, state } = registry;
  const windowS = windowOf(registry, askedS);
  let gateways = await describedGateways(db);
  // Gateways that have run may only have been unable to reach the registry.
  if (gateways.some(({ isRunning }) => !isRunning))
    gateways = await state.settled.then(() => describedGateways(db));
  const standing = { operation: '', count: 0 };

  const recorded = (await recordsInUse(db, windowS)).map(({ record, usedBy }): KnownOperation => ({
    ...JSON.parse(record),
    usedBy,
  }));
  const published = (await liveDocuments(db)).map(({ text, releases }): KnownOperation => ({
    text,
    usedBy: releases.map(({ client, version, createdAt }) => ({
      ...standing,
      client,
      clientVersion: version,
      lastSeen: createdAt,
      source: 'document',
    })),
  }));
  const gateway = {
    ...standing,
    client: '(gateway)',
    clientVersion: '',
    lastSeen: new Date().toISOString(),
    source: 'named',
  } as const;
  const named = gateways
    .filter(({ isRunning }) => isRunning)
    .flatMap(({ contract, namedOperations }) =>
      namedOperations.map((text): KnownOperation => ({ text, contract, usedBy: [gateway] })),
    );
  const calls = (await listCalls(db))
    .filter(({ subgraph }) => callers.includes(subgraph))
    .flatMap(({ subgraph, calls: texts, createdAt }) => callsInUse(subgraph, texts, createdAt));
  return {
    operations: [...recorded, ...published, ...named, ...calls],
    gateways: gateways.map(({ rules, isRunning }) => ({ ...rules, isRunning })),
  };
}
