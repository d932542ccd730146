import { create } from 'zustand';

export interface Session {
  readonly token: string;
  readonly username: string | undefined;
}

/** The gateway's `extensions.trace`. */
export interface Trace {
  readonly durationMs: number;
  readonly calls: readonly {
    readonly subgraph: string;
    readonly query: string;
    readonly paths: readonly string[];
    readonly entities: number | undefined;
    /** Whether the first part of the response went without waiting for it. */
    readonly deferred?: boolean;
    /** How many of its entities came from the cache, and why the others cannot be kept. */
    readonly cache?: { readonly hits: number; readonly reason?: string };
    readonly startMs: number;
    readonly durationMs: number;
    readonly errors: readonly string[];
  }[];
}

interface ExplorerState {
  /** In memory only: a reload signs out. */
  readonly session?: Session | undefined;
  /** Of the last query or mutation; `withheld` if the caller may not see it. */
  readonly trace?: Trace | 'withheld' | 'refused';
}

export const useExplorer = create<ExplorerState>(() => ({}));
