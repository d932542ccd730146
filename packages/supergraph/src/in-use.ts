import type { Contract } from './contract/contract.ts';
import type { Maximums } from './limits/limits.ts';

/* What gateways, the registry and a check tell one another of the operations that a change must not break. */

/** One operation of one version of a client. */
export interface Use {
  readonly client: string;
  readonly clientVersion: string;
  readonly operation: string;
  readonly count: number;
  readonly lastSeen: string;
  /** For an operation that is known without having run. */
  readonly source?: 'document' | 'named' | 'call';
}

/** An operation that a gateway has run, with none of its values. */
export interface RecordedOperation {
  readonly text: string;
  /** Which variables and input fields were given, and the switches of `@skip` and `@include`. */
  readonly variables: Readonly<Record<string, unknown>>;
  /** Rounded up, the largest value of each possible page size, and length of each list of input objects: by its place among the numbers and lists of the text, or by a variable's path. */
  readonly sizes: Readonly<Record<string, number>>;
  /** The id of its gateway's contract. */
  readonly contract: string;
}

/** With no `contract`, any gateway may get it. */
export interface KnownOperation extends Partial<RecordedOperation> {
  readonly text: string;
  /** For a service's call, the subgraph that gets it. */
  readonly subgraph?: string;
  readonly usedBy: readonly Use[];
}

/** What a gateway refuses beside what is not valid. */
export interface GatewayRules {
  readonly contract?: Contract | undefined;
  /** One that is missing is off. */
  readonly limits: Partial<Maximums>;
}

export interface InUse {
  readonly operations: readonly KnownOperation[];
  /** One that has stopped is there only for its limits. */
  readonly gateways: readonly (GatewayRules & { readonly isRunning: boolean })[];
}

/**
 * A use's coordinates also have these labels, which lead to its recorded operation and name its contract. To a
 * registry of an earlier release they are the names of directives, so it takes the report all the same.
 */
export const usageLabels = { operation: '@operation__', contract: '@contract__' };

export const isUsageLabel = (coordinate: string): boolean =>
  coordinate.startsWith(usageLabels.operation) || coordinate.startsWith(usageLabels.contract);

/** A gateway sends a recorded operation again after this long, if it is still in use. */
export const recordAgainMs = 3_600_000;

/** Of the JSON of one recorded operation. */
export const maxRecordLength = 100_000;

/** A service's calls, by the subgraph that gets them, as operations in use. */
export function callsInUse(
  service: string,
  calls: Readonly<Record<string, string>>,
  lastSeen: string,
): KnownOperation[] {
  const use = {
    client: service,
    clientVersion: '',
    operation: '',
    count: 0,
    lastSeen,
    source: 'call',
  } as const;
  return Object.entries(calls).map(([subgraph, text]) => ({ text, subgraph, usedBy: [use] }));
}
