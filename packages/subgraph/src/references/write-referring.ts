import type { Caller } from '@orrery/runtime';
import type { AnyColumnWithTable, Kysely, Transaction } from 'kysely';
import { accountGone } from '../access.ts';
import type { CallService } from './call-service.ts';
import { missingIds, type Reference } from './reference.ts';
import { holdIds, removeTombstones, type Tombstone } from './tombstones.ts';

/** The parts of a request that such a write needs. */
export interface Writer<Tables> {
  readonly db: Kysely<Tables>;
  readonly caller: Caller;
  readonly callService: CallService;
  readonly references?: readonly Reference<Tables>[] | undefined;
}

type Id = string | number | null | undefined;

/** By a column of the service's `references`, the ids that a write puts into it. */
export type IdsByColumn<Tables> = {
  readonly [Column in AnyColumnWithTable<Tables, keyof Tables>]?: Id | readonly Id[];
};

export interface Referral<Tables> {
  readonly to: Reference<Tables>;
  /** As the client sent them. */
  readonly ids: readonly string[];
  /** Skips asking the owner: a verified token already vouches for its user. */
  readonly vouched?: boolean;
}

function referralsOf<Tables>(
  { references = [], caller }: Writer<Tables>,
  columns: IdsByColumn<Tables>,
): Referral<Tables>[] {
  return Object.entries<Id | readonly Id[]>(columns).flatMap(([column, given]) => {
    const to = references.find(({ storedIn }) => storedIn.some((each) => each === column));
    if (!to) throw new Error(`${column} is not among the service's references`);
    const ids = [given].flat().flatMap((id) => (id === null || id === undefined ? [] : String(id)));
    const isCaller = (id: string): boolean => to.entity === 'User' && caller.signedIn && id === caller.id;
    return [
      { to: { ...to, missing: accountGone }, ids: ids.filter(isCaller), vouched: true },
      { to, ids: ids.filter((id) => !isCaller(id)) },
    ];
  });
}

function distinctIds<Tables>({ to, ids }: Referral<Tables>): string[] {
  const parsed = ids.map((given) => {
    const id = to.parseId(given);
    if (id === undefined) throw to.missing(given.slice(0, 100));
    return String(id);
  });
  return [...new Set(parsed)];
}

const introduced = new WeakSet<Caller>();

/** The owner of users learns of a provider's user from their token. Until then, their id would look deleted. */
async function introduce<Tables>(
  caller: Caller,
  { to, ids }: Referral<Tables>,
  callService: CallService,
): Promise<string[]> {
  if (!caller.signedIn || !caller.provider || !ids.includes(caller.id) || introduced.has(caller)) return [];
  const missing = await missingIds(to, [caller.id], (query, variables) =>
    callService(query, variables, { asCaller: true }),
  );
  if (missing.length === 0) introduced.add(caller);
  return missing;
}

/**
 * Runs a write that stores other services' ids, in a transaction. Nothing is written if one is missing or
 * its owner cannot say, and a delete that races the write is still cleaned up after.
 */
export async function writeReferring<Tables, Result>(
  writer: Writer<Tables>,
  referred: NoInfer<IdsByColumn<Tables>> | readonly Referral<Tables>[],
  write: (transaction: Transaction<Tables>) => Promise<Result>,
): Promise<Result> {
  const { db, callService, caller } = writer;
  const referrals: readonly Referral<Tables>[] = Array.isArray(referred)
    ? referred
    : referralsOf(writer, Object(referred));
  const distinct = referrals
    .map((referral) => ({ ...referral, ids: distinctIds(referral) }))
    .filter(({ ids }) => ids.length > 0);

  await Promise.all(
    distinct.map(async ({ to, ids, vouched }) => {
      const [missing] = await (vouched
        ? introduce(caller, { to, ids }, callService)
        : missingIds(to, ids, callService));
      if (missing !== undefined) throw to.missing(missing);
    }),
  );

  type Outcome = { result: Result } | { to: Reference<Tables>; tombstones: Tombstone[] };
  const attempt = (): Promise<Outcome> =>
    db.transaction().execute(async (transaction) => {
      const found = await holdIds(
        transaction,
        distinct.map(({ to, ids }) => ({ entity: to.entity, ids })),
      );
      for (const { to, ids } of distinct) {
        const tombstones = found.filter(({ entity, id }) => entity === to.entity && ids.includes(id));
        if (tombstones.length > 0) return { to, tombstones };
      }
      return { result: await write(transaction) };
    });

  for (;;) {
    const outcome = await attempt();
    if ('result' in outcome) return outcome.result;
    // A failover at the owner can undo a deletion, or give its id out again. What the owner says now is what counts.
    const { to, tombstones } = outcome;
    const ids = tombstones.map(({ id }) => id);
    const [missing] = await missingIds(to, ids, callService).catch(() => ids);
    if (missing !== undefined) throw to.missing(missing);
    for (const { id, createdAt } of tombstones) await removeTombstones(db, to.entity, [id], createdAt);
  }
}
