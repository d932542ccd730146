import { AsyncLocalStorage } from 'node:async_hooks';
import { namesTheTime, type Borrower } from '@orrery/postgres';
import { everyTrait, type Caller } from '@orrery/runtime';

/** One call of a loader's function. */
export interface Batch {
  readonly loader: object;
  readonly ids: readonly unknown[];
}

export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
  readonly batch: Batch | undefined;
}

/** An anonymous query for another service. */
export interface ServiceCall {
  readonly service: string;
  /** What that says its answer was made from, unchecked. Undefined until it has answered with no errors. */
  facts?: unknown;
}

/** By id, the entities that asked for it. Undefined stands for one that is not known. */
export type Askers = Map<unknown, (number | undefined)[]>;

interface Reading {
  readonly reads: Reads;
  readonly batch?: Batch | undefined;
  /** The driver's own use of clocks and sockets is no resolver's. */
  readonly isDriver?: boolean;
}

const reading = new AsyncLocalStorage<Reading>();

const mayBeTime = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(mayBeTime)
    : typeof value === 'string' && value.length < 80 && namesTheTime.test(value);

const nameOf = (key: string | symbol): string =>
  typeof key === 'string' && /^\w+$/.test(key) ? key : everyTrait;

/** All that the making of one answer has looked at. */
export class Reads {
  readonly statements: Statement[] = [];
  readonly calls: ServiceCall[] = [];
  /** By loader. */
  readonly askers = new Map<object, Askers>();
  /** Why the answer must not be kept. */
  reason: string | undefined;
  sawAnonymous = false;
  /** What it has learnt of a signed-in caller. */
  readonly traits = new Set<string>();
  caller: Caller | undefined;
  /** The entity whose resolver is running, until that returns, waits, or takes something that entities may share. */
  entity: number | undefined;
  entityCount: number | undefined;

  /** Of the service as the answer was begun. */
  readonly version: string | undefined;

  constructor(version: string | undefined) {
    this.version = version;
  }

  during<Result>(work: () => Result): Result {
    return reading.run({ reads: this }, work);
  }

  isRunning(): boolean {
    return reading.getStore()?.reads === this;
  }

  readonly onStatement = (sql: string, parameters: readonly unknown[], mayLag: boolean): void => {
    this.statements.push({ sql, parameters, batch: reading.getStore()?.batch });
    if (mayLag) this.reason ??= 'it was read from a standby';
    if (mayBeTime(parameters)) this.reason ??= 'a parameter may be taken for the time';
  };

  /** Callers with no token cannot be told apart, so they can share what any of them gets. */
  noteTrait(trait: string): void {
    const { caller } = this;
    if (caller?.signedIn) this.traits.add(trait);
    else if (caller?.token === 'missing') this.sawAnonymous = true;
    else this.reason ??= 'it depends on the caller, whose token is not good';
  }

  watchCaller(caller: Caller): Caller {
    this.caller = caller;
    return new Proxy(caller, {
      get: (_, key) => (this.noteTrait(nameOf(key)), Reflect.get(caller, key)),
      has: (_, key) => (this.noteTrait(nameOf(key)), Reflect.has(caller, key)),
      ownKeys: () => (this.noteTrait(everyTrait), Reflect.ownKeys(caller)),
      getOwnPropertyDescriptor: (_, key) => (
        this.noteTrait(nameOf(key)),
        Reflect.getOwnPropertyDescriptor(caller, key)
      ),
    });
  }

  /** Makes it an untracked read to take any of these from the object. */
  guard<Target extends object>(target: Target, names: readonly (keyof Target & string)[]): Target {
    for (const name of names) {
      const value = target[name];
      Object.defineProperty(target, name, {
        get: () => ((this.reason ??= `a resolver uses its context's ${name}`), value),
      });
    }
    return target;
  }
}

/** For a loader: the running resolver asks for an id. */
export function noteAsker(loader: object, id: unknown): void {
  const reads = reading.getStore()?.reads;
  if (!reads) return;
  let askers = reads.askers.get(loader);
  if (!askers) reads.askers.set(loader, (askers = new Map()));
  const entities = askers.get(id);
  if (!entities) askers.set(id, [reads.entity]);
  else if (entities.at(-1) !== reads.entity) entities.push(reads.entity);
}

/** For a loader: the statements that are sent now are for this batch. */
export function fetching<Result>(batch: Batch, fetch: () => Result): Result {
  const reads = reading.getStore()?.reads;
  return reads ? reading.run({ reads, batch }, fetch) : fetch();
}

/** For the pool. A `db` that outlives a request may have its results kept for the next, which would read nothing. */
export function inDriver<Result>(borrower: Borrower | undefined, work: () => Result): Result {
  const { reads, batch } = reading.getStore() ?? {};
  if (!reads) return work();
  if (borrower?.onStatement !== reads.onStatement)
    reads.reason ??= "a resolver uses a db that is not its context's";
  return reading.run({ reads, batch, isDriver: true }, work);
}

/** If this is a resolver's doing, its answer is not kept. */
export function noteUntracked(what: string): void {
  const now = reading.getStore();
  if (now && !now.isDriver) now.reads.reason ??= `a resolver ${what}`;
}

/** For the kit's own work, which is no part of what an answer reads. */
export const unwatched = <Result>(work: () => Result): Result => reading.exit(work);
