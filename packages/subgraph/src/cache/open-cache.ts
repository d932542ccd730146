import {
  changeEverything,
  installTracking,
  isWithheld,
  judgeStatement,
  pruneChanges,
  readChanges,
  removeTracking,
  Untrackable,
  type Database,
  type Tracking,
  type Verdict,
} from '@orrery/postgres';
import { reasonOf, repeat, type CacheFacts, type Confirmation, type Log } from '@orrery/runtime';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import type { Kysely } from 'kysely';
import { LRUCache } from 'lru-cache';
import { maxAgeOf } from '../schema/cache-hints.ts';
import type { CacheDeclaration } from './declaration.ts';
import { undeclaredIn } from './declared-resolvers.ts';
import { describeReads, hashTag } from './describe-reads.ts';
import { Reads } from './reads.ts';

/** A service's side of the gateway's cache. */
export interface ServiceCache extends AsyncDisposable {
  /** Undefined while changes are not being recorded. */
  confirm(cursor: string | undefined): Promise<Confirmation | undefined>;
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
  readonly undeclared: ReadonlySet<string>;
  readonly code: string;
  readonly log: Log;
}

const keepChangesS = 60;

export async function openCache<Tables>({
  declaration,
  database,
  schema,
  undeclared,
  code,
  log,
}: CacheOptions<Tables>): Promise<ServiceCache> {
  const { jobsDb } = database;
  const primary = database.dbOf({ needsPrimary: true });
  const tables: Record<string, readonly string[]> = Object(declaration.tables);
  const { clock = [], counters = [], derived = {} } = declaration;
  const declared = { tables, clock, counters };

  const verdicts = new LRUCache<string, Promise<Verdict>>({
    max: 2000,
    maxSize: 4e6,
    sizeCalculation: (_, sql) => sql.length + 1,
  });
  const documents = new WeakMap<DocumentNode, string | undefined>();
  let tracking: Tracking | undefined;
  let known: { epoch: string; version: string } | undefined;
  let tryAgainAt = 0;
  let warned: string | undefined;

  function warnOnce(reason: string, message: string): void {
    if (reason !== warned) log.warn({ reason }, message);
    warned = reason;
  }

  async function confirm(cursor: string | undefined, db = primary): Promise<Confirmation | undefined> {
    const changes = tracking && (await readChanges(db, tracking, cursor));
    if (changes?.epoch !== known?.epoch) {
      verdicts.clear();
      known = changes && { epoch: changes.epoch, version: `${code} ${changes.history}` };
    }
    return (
      changes &&
      known && { version: known.version, cursor: changes.cursor, tags: changes.tags?.map(hashTag) ?? null }
    );
  }

  async function install(): Promise<Tracking | undefined> {
    if (performance.now() < tryAgainAt) return undefined;
    try {
      const installed = await installTracking(jobsDb, declared, { alone: !tracking });
      const { leftOut } = installed;
      if (leftOut.length > 0) warnOnce(leftOut.join('; '), 'a part of the cache declaration is left out');
      return installed;
    } catch (error) {
      if (!(error instanceof Untrackable || isWithheld(error))) throw error;
      warnOnce(reasonOf(error), 'changes cannot be recorded, so nothing is cached');
      [tracking, known, tryAgainAt] = [undefined, undefined, performance.now() + 60_000];
      await stopTracking(jobsDb, log);
      return undefined;
    }
  }

  async function maintain(): Promise<void> {
    if (!(await confirm(undefined, jobsDb).catch(() => undefined))) {
      const installed = await install();
      if (!installed) return;
      // What the version before answered must not be served for this one.
      if (!tracking) await changeEverything(jobsDb);
      tracking = installed;
      verdicts.clear();
      if (!(await confirm(undefined, jobsDb)))
        throw new Error('a trigger that records changes is switched off, so nothing is cached');
    }
    await pruneChanges(jobsDb, keepChangesS);
  }

  function verdictOf(sql: string, tracked: Tracking): Promise<Verdict> {
    let verdict = verdicts.get(sql);
    if (!verdict) {
      verdict = judgeStatement(jobsDb, sql, tracked, derived).catch(
        () => (verdicts.delete(sql), { reason: 'the catalogue could not be read' }),
      );
      verdicts.set(sql, verdict);
    }
    return verdict;
  }

  function whyNot(reads: Reads, document: DocumentNode): string | undefined {
    if (!documents.has(document)) documents.set(document, undeclaredIn(schema, document, undeclared));
    return documents.get(document) ?? reads.reason;
  }

  async function factsOf(reads: Reads, document: DocumentNode): Promise<CacheFacts> {
    const reason = whyNot(reads, document);
    if (reason) return { reason };
    const { version } = reads;
    const tracked = tracking;
    if (!version || !tracked) return { reason: 'changes are not being recorded' };
    const described = describeReads(
      reads,
      await Promise.all(reads.statements.map(([sql]) => verdictOf(sql, tracked))),
      tracked,
    );
    return 'reason' in described
      ? described
      : {
          ...described,
          version,
          audience: reads.sawAnonymous ? 'anonymous' : 'anyone',
          maxAge: maxAgeOf(schema, document),
        };
  }

  // A service runs without its cache.
  await maintain().catch((error: unknown) => {
    log.warn({ reason: reasonOf(error) }, 'changes cannot be recorded yet, so nothing is cached');
  });
  const stack = new AsyncDisposableStack();
  stack.defer(() => changeEverything(jobsDb).catch(() => {}));
  stack.use(repeat({ name: 'record of changes', everyMs: 2000, retryMs: 2000, run: maintain }, log));
  return Object.assign(stack, {
    confirm: (cursor: string | undefined) => confirm(cursor),
    factsOf,
    isForAnyone: (reads: Reads, document: DocumentNode) => !whyNot(reads, document) && !reads.sawAnonymous,
    watch: () => new Reads(known?.version),
  });
}

/** For a service whose cache is off. Triggers that an earlier run put in would fill a record that nobody prunes. */
export async function stopTracking<Tables>(db: Kysely<Tables>, log: Log): Promise<void> {
  await removeTracking(db).catch((error: unknown) =>
    log.warn({ reason: reasonOf(error) }, "the cache's triggers could not be removed"),
  );
}
