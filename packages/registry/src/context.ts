import type { Context as BaseContext, Db } from './generated/tables.ts';
import type { RegistrySettings } from './settings.ts';

export interface State {
  readonly settings: RegistrySettings;
  /** Runs one change of the graph at a time in this process. */
  readonly inTurn: <Result>(change: () => Promise<Result>) => Promise<Result>;
  /** Resolves when the gateways that were waiting for this process have had time to be heard. */
  readonly settled: Promise<void>;
}

export type Context = BaseContext<undefined, State>;

/** What the rules need, in a request or in a job. */
export interface Registry {
  readonly db: Db;
  readonly state: State;
}
