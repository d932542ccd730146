import {
  changeEverything,
  dropForeignRecord,
  installTracking,
  isFunctionDenied,
  pruneChanges,
  readChanges,
  removeTracking,
  Untrackable,
  type Database,
  type Tracking,
} from '@orrery/postgres';
import {
  callerDigest,
  reasonOf,
  repeat,
  type RevocationState,
  type CacheFacts,
  type Revalidation,
  type Log,
} from '@orrery/runtime';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import type { Kysely } from 'kysely';
import { maxAgeOf } from '../schema/cache-hints.ts';
import type { CacheDeclaration } from './declaration.ts';
import { excludedIn, type Excluded } from './declared-resolvers.ts';
import { describeCalls } from './describe-calls.ts';
import { describeReads, hashTag } from './describe-reads.ts';
import { Reads } from './reads.ts';
import { statementAnalyser, type Analyse } from './statements.ts';
import { watchGlobals } from './watch-globals.ts';

/** A service's side of the gateway's cache. */
export interface ServiceCache extends AsyncDisposable {
  /** Undefined while changes are not being recorded. */
  revalidate(cursor: string | undefined): Promise<Revalidation | undefined>;
  /** Starts to note what an answer is made from. */
  watch(): Reads;
  factsOf(reads: Reads, document: DocumentNode): Promise<CacheFacts>;
  /** Whether any other caller would have got the same, just then. */
  isForAnyone(reads: Reads, document: DocumentNode): boolean;
}

interface CacheOptions<Tables> {
  readonly declaration: CacheDeclaration<Tables>;
  readonly database: Pick<Database<Tables>, 'dbOf' | 'jobsDb'>;
  readonly schema: GraphQLSchema;
  readonly excluded: Excluded;
  readonly code: string;
  readonly revocationState: (() => RevocationState) | undefined;
  readonly log: Log;
}

const keepChangesS = 60;

export async function openCache<Tables>({
  declaration,
  database,
  schema,
  excluded,
  code,
  revocationState,
  log,
}: CacheOptions<Tables>): Promise<ServiceCache> {
  const { jobsDb } = database;
  const primary = database.dbOf({ needsPrimary: true });
  watchGlobals();

  const documents = new WeakMap<DocumentNode, string | undefined>();
  let tracking: Tracking | undefined;
  /** What holds for one state of the database's definitions. A replica that is behind on them has another version. */
  let known: { readonly version: string; readonly analyse: Analyse } | undefined;
  let tryAgainAt = 0;
  let warned: string | undefined;

  function warnOnce(reason: string, message: string): void {
    if (reason !== warned) log.warn({ reason }, message);
    warned = reason;
  }

  async function revalidate(cursor: string | undefined, db = primary): Promise<Revalidation | undefined> {
    const tracked = tracking;
    const changes = tracked && (await readChanges(db, tracked, cursor));
    if (!changes) return (known = undefined);
    const version = `${code} ${changes.epoch}`;
    if (version !== known?.version)
      known = { version, analyse: statementAnalyser(jobsDb, declaration, tracked) };
    return { version, cursor: changes.cursor, tags: changes.tags?.map(hashTag) ?? null };
  }

  async function install(): Promise<Tracking | undefined> {
    if (performance.now() < tryAgainAt) return undefined;
    try {
      const installed = await installTracking(jobsDb, declaration, { alone: !tracking });
      const { leftOut } = installed;
      if (leftOut.length > 0) warnOnce(leftOut.join('; '), 'a part of the cache declaration is left out');
      return installed;
    } catch (error) {
      if (!(error instanceof Untrackable || isFunctionDenied(error))) throw error;
      warnOnce(reasonOf(error), 'changes cannot be recorded, so nothing is cached');
      [tracking, known, tryAgainAt] = [undefined, undefined, performance.now() + 60_000];
      await stopTracking(jobsDb, log);
      return undefined;
    }
  }

  async function maintain(): Promise<void> {
    if (!(await revalidate(undefined, jobsDb).catch(() => undefined))) {
      const installed = await install();
      if (!installed) return;
      // What the version before answered must not be served for this one.
      if (!tracking) await changeEverything(jobsDb);
      [tracking, known] = [installed, undefined];
      if (!(await revalidate(undefined, jobsDb)))
        throw new Error('a trigger that records changes is switched off, so nothing is cached');
    }
    await dropForeignRecord(jobsDb);
    await pruneChanges(jobsDb, keepChangesS);
  }

  function whyNot(reads: Reads, document: DocumentNode): string | undefined {
    if (!documents.has(document)) documents.set(document, excludedIn(schema, document, excluded));
    return documents.get(document) ?? reads.reason;
  }

  async function describe(reads: Reads, document: DocumentNode): Promise<CacheFacts> {
    const reason = whyNot(reads, document);
    if (reason) return { reason };
    const { version } = reads;
    if (!version || !known) return { reason: 'changes are not being recorded' };
    const called = describeCalls(reads.calls);
    if ('reason' in called) return called;
    const { analyse } = known;
    const described = describeReads(
      reads,
      await Promise.all(reads.statements.map(({ sql }) => analyse(sql))),
    );
    if ('reason' in described) return described;
    const facts = { ...described, ...called, version, maxAge: maxAgeOf(schema, document) };
    if (reads.traits.size > 0) {
      const audience = [...reads.traits].toSorted();
      return { reason: 'it depends on the caller', extended: { ...facts, audience } };
    }
    const shared = { ...facts, audience: reads.sawAnonymous ? 'anonymous' : 'anyone' } as const;
    return called.callees ? { reason: 'it called another service', extended: shared } : shared;
  }

  /** A gateway cannot know whom a service's own `identify` takes a token for. */
  async function factsOf(reads: Reads, document: DocumentNode): Promise<CacheFacts> {
    const [facts, { caller }] = [await describe(reads, document), reads];
    if (caller?.signedIn && revocationState)
      facts.caller = callerDigest(caller, revocationState() !== 'none');
    return facts;
  }

  // A service runs without its cache.
  await maintain().catch((error: unknown) => {
    log.warn({ reason: reasonOf(error) }, 'changes cannot be recorded yet, so nothing is cached');
  });
  const stack = new AsyncDisposableStack();
  stack.defer(() => changeEverything(jobsDb).catch(() => {}));
  stack.use(
    repeat({ name: 'record of changes', everyMs: 2000, canWait: true, retryMs: 2000, run: maintain }, log),
  );
  return Object.assign(stack, {
    revalidate: (cursor: string | undefined) => revalidate(cursor),
    factsOf,
    isForAnyone: (reads: Reads, document: DocumentNode) =>
      !whyNot(reads, document) &&
      !('reason' in describeCalls(reads.calls)) &&
      !reads.sawAnonymous &&
      reads.traits.size === 0,
    watch: () => (watchGlobals(), new Reads(known?.version)),
  });
}

/** For a service whose cache is off. Triggers that an earlier run put in would fill a record that nobody prunes. */
export async function stopTracking<Tables>(db: Kysely<Tables>, log: Log): Promise<void> {
  await removeTracking(db).catch((error: unknown) =>
    log.warn({ reason: reasonOf(error) }, "the cache's triggers could not be removed"),
  );
}
