import type { CheckReport } from '@orrery/supergraph/check';

export type Action = 'publish' | 'rollback' | 'unpublish' | 'seed';

export type Changes = Pick<CheckReport, 'breaking' | 'dangerous' | 'safe' | 'notes'>;

export interface Published {
  readonly name: string;
  readonly url: string;
  readonly sdl: string;
}

/** What a version changed of one subgraph. */
export interface Revision {
  readonly name: string;
  readonly version: number;
  readonly action: Action;
  /** Both are null for a removal. */
  readonly url: string | null;
  readonly sdl: string | null;
  /** The version of the revision that a rollback from this one brings back. */
  readonly follows: number | null;
}

export interface Graph {
  readonly version: number;
  readonly supergraph: string;
  /** The latest of each subgraph that has ever been published. */
  readonly revisions: readonly Revision[];
}

export interface Version {
  readonly version: number;
  readonly createdAt: string;
  readonly action: Action;
  readonly subgraphs: readonly string[];
  readonly by: string;
  readonly author: string | null;
  readonly message: string | null;
  readonly changes: Changes;
}

export interface Outcome {
  readonly status: 'PUBLISHED' | 'UNCHANGED' | 'REFUSED';
  readonly version: number | null;
  readonly report: CheckReport | null;
}

export interface Gateway {
  readonly name: string;
  readonly version: number | null;
  readonly refusal: string | null;
  readonly refusedVersion: number | null;
}

export interface Token {
  readonly name: string;
  readonly subgraph: string | null;
  readonly client: string | null;
  readonly createdAt: string;
  readonly revokedAt: string | null;
}

export interface Document {
  readonly id: string;
  readonly body: string;
}

/** The persisted queries of one version of a client. */
export interface Release {
  readonly client: string;
  readonly version: string;
  readonly digest: string;
  readonly documents: number;
  readonly by: string;
  readonly createdAt: string;
  readonly retiredAt: string | null;
}

/** A service's calls, by the subgraph that gets them. */
export type Calls = Readonly<Record<string, string>>;

export interface UsageEntry {
  readonly client: string;
  readonly clientVersion: string;
  readonly operation: string;
  readonly coordinates: readonly string[];
  readonly count: number;
}
