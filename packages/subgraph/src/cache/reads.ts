import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe } from 'node:diagnostics_channel';
import { namesTheTime } from '@orrery/postgres';
import type { Caller } from '@orrery/runtime';

export interface KeyRead {
  /** As `table.column`. */
  readonly column: string;
  readonly value: string;
  /** The entity that it was for, or undefined if that is not known. */
  readonly entity: number | undefined;
}

interface Reading {
  readonly reads: Reads;
  /** While a loader fetches rows by this column. */
  readonly column?: string | undefined;
}

const reading = new AsyncLocalStorage<Reading>();

/** All that the making of one answer has looked at. */
export class Reads {
  /** Each statement, with the key of the loader that sent it, if any. */
  readonly statements: (readonly [sql: string, column: string | undefined])[] = [];
  readonly keys: KeyRead[] = [];
  /** Why the answer must not be kept. */
  reason: string | undefined;
  sawAnonymous = false;
  /** The entity whose resolver is running, until that returns or waits. */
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

  readonly onStatement = (sql: string, parameters: readonly unknown[], mayLag: boolean): void => {
    this.statements.push([sql, reading.getStore()?.column]);
    if (mayLag) this.reason ??= 'it was read from a standby';
    if (
      parameters.some((value) => typeof value === 'string' && value.length < 40 && namesTheTime.test(value))
    )
      this.reason ??= 'a parameter may be taken for the time';
  };

  /** Callers with no token cannot be told apart, so they can share what any of them gets. */
  watchCaller(caller: Caller): Caller {
    const hasNoToken = !caller.signedIn && caller.token === 'missing';
    const note = (): unknown =>
      hasNoToken ? (this.sawAnonymous = true) : (this.reason ??= 'it depends on the caller');
    return new Proxy(caller, {
      get: (_, key) => (note(), Reflect.get(caller, key)),
      has: (_, key) => (note(), Reflect.has(caller, key)),
      ownKeys: () => (note(), Reflect.ownKeys(caller)),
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

/** For a loader: a row is asked for by its key. */
export function noteKey(column: string | undefined, value: unknown): void {
  const reads = column && reading.getStore()?.reads;
  if (reads) reads.keys.push({ column, value: String(value), entity: reads.entity });
}

/** For a loader: what it reads of that column's table now is only the rows of the keys that it has noted. */
export function fetchingBy<Result>(column: string | undefined, fetch: () => Result): Result {
  const reads = reading.getStore()?.reads;
  return reads ? reading.run({ reads, column }, fetch) : fetch();
}

// A declared resolver is not to call out. One that does, by the usual means, is caught.
for (const channel of ['undici:request:create', 'http.client.request.start']) {
  subscribe(channel, () => {
    const reads = reading.getStore()?.reads;
    if (reads) reads.reason ??= 'a resolver makes an HTTP request';
  });
}
