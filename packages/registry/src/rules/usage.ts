import { hash } from 'node:crypto';
import { badInput, parseInput } from '@orrery/subgraph';
import type { Evidence, EvidenceScope } from '@orrery/supergraph/check';
import { isUsageLabel } from '@orrery/supergraph/in-use';
import type { Registry } from '../context.ts';
import { usageInput } from '../inputs.ts';
import type { UsageEntry } from '../models.ts';
import * as store from '../store/usage.ts';

const dayS = 86_400;

/** The rows of a day. Past the first limit who used a coordinate is lost, but not that it was used. */
const limits = { named: 5000, all: 100_000, coordinates: 2000 };
const unnamed = { client: '(other)', clientVersion: '', operation: '(other)' };

type Keyed = UsageEntry & { key: string };

function keyed({ client, clientVersion, operation, count, ...entry }: UsageEntry): Keyed {
  const identity = {
    client,
    clientVersion,
    operation,
    coordinates: [...new Set(entry.coordinates)].toSorted(),
  };
  return { ...identity, count, key: hash('sha256', JSON.stringify(identity), 'base64url').slice(0, 22) };
}

function summed(entries: readonly Keyed[]): Keyed[] {
  const byKey = new Map<string, Keyed>();
  for (const entry of entries)
    byKey.set(entry.key, { ...entry, count: entry.count + (byKey.get(entry.key)?.count ?? 0) });
  return [...byKey.values()];
}

function byCoordinate(entries: readonly UsageEntry[]): Keyed[] {
  const counts = new Map<string, number>();
  for (const { coordinates, count } of entries)
    for (const each of coordinates)
      if (!isUsageLabel(each)) counts.set(each, count + (counts.get(each) ?? 0));
  return Array.from(counts, ([coordinate, count]) => keyed({ ...unnamed, coordinates: [coordinate], count }));
}

export async function reportUsage({ db }: Registry, args: unknown): Promise<boolean> {
  const report = parseInput(usageInput, args);
  const entries = summed(report.entries.map(keyed)).toSorted((a, b) => b.count - a.count);
  const { count, known } = await store.rowsOfToday(
    db,
    entries.map(({ key }) => key),
  );
  let room = limits.named - count;
  const { named = [], rest = [] } = Object.groupBy(entries, ({ key, coordinates }) =>
    known.has(key) || (coordinates.length <= limits.coordinates && room-- > 0) ? 'named' : 'rest',
  );
  await store.addUsage(
    db,
    report.operations,
    summed([...named, ...(count < limits.all ? byCoordinate(rest) : [])]),
  );
  return true;
}

function spell(seconds: number): string {
  const units = [
    ['day', dayS],
    ['hour', 3600],
    ['minute', 60],
  ] as const;
  const [unit, size] = units.find(([, length]) => seconds >= length) ?? ['second', 1];
  return new Intl.NumberFormat('en', {
    style: 'unit',
    unit,
    unitDisplay: 'long',
    maximumFractionDigits: 1,
  }).format(seconds / size);
}

/** In seconds. */
export function windowOf({ state: { settings } }: Registry, asked: number | undefined): number {
  const keptS = settings.ORRERY_REGISTRY_RETENTION_DAYS * dayS;
  if (asked && asked > keptS)
    throw badInput([{ path: ['window'], message: `The registry keeps ${spell(keptS)} of usage.` }]);
  return asked ?? settings.ORRERY_REGISTRY_WINDOW_DAYS * dayS;
}

export async function findEvidence(
  registry: Registry,
  coordinates: readonly string[],
  { windowS: asked, ...scope }: EvidenceScope & { windowS?: number | undefined },
): Promise<Evidence> {
  const [{ db }, { settings }, windowS] = [registry, registry.state, windowOf(registry, asked)];
  const least = settings.ORRERY_REGISTRY_MIN_OPERATIONS;
  const { operations, recordedS } = await store.trafficWithin(db, windowS);
  const isShort = recordedS < windowS;
  const needsWholeWindow = settings.ORRERY_REGISTRY_WHOLE_WINDOW ?? settings.ORRERY_PRODUCTION;
  const lack =
    operations < least ? `${least} are needed` : isShort && needsWholeWindow && 'the whole window is needed';
  const summary = [
    `Gateways reported ${operations.toLocaleString('en')} operations in the last ${spell(windowS)}`,
    isShort && operations > 0 ? `, but the record began only ${spell(Math.floor(recordedS))} ago.` : '.',
    lack ? ` That is too little traffic to call anything unused: ${lack}.` : '',
  ].join('');
  return {
    isEnough: !lack,
    summary,
    uses: await store.usesOf(db, coordinates, windowS, { ...scope, limit: 20 }),
  };
}

export async function fieldUse({ db, state: { settings } }: Registry): Promise<object> {
  const days = settings.ORRERY_REGISTRY_WINDOW_DAYS;
  const { operations } = await store.trafficWithin(db, days * dayS);
  return { days, operations, fields: await store.fieldCounts(db, days * dayS) };
}
