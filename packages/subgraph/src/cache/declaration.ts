import type { Derived } from '@orrery/postgres';
import type { AnyColumnWithTable } from 'kysely';

/** What lets the gateway keep a service's answers. Whatever is left out is not cached. */
export interface CacheDeclaration<Tables> {
  /**
   * By type, the resolvers whose result follows from their arguments, their parent and their context alone: no
   * `Date.now()`, no random number, no variable of their own. The kit's resolvers, and fields with none, need no entry.
   */
  readonly resolvers: Readonly<Record<string, readonly string[]>>;
  /** The tables to record changes of, each with the columns that loaders name as their key. */
  readonly tables: { readonly [Table in keyof Tables]?: readonly (keyof Tables[Table] & string)[] };
  /** The columns that statements compare with the time, as `column <= now()`. Each needs an index. */
  readonly clock?: readonly AnyColumnWithTable<Tables, keyof Tables>[];
  /** Columns that change often. That drops only the answers whose statements name them, so never read one as part of a whole row. */
  readonly counters?: readonly AnyColumnWithTable<Tables, keyof Tables>[];
  /** By the name of a view or a function, the listed tables that it follows from. */
  readonly derived?: Derived;
}
