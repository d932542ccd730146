import type { AnyColumnWithTable } from 'kysely';

/** For a service that needs more than `cache: true`. What an answer reads is never taken from here. */
export interface CacheDeclaration<Tables> {
  /** Fields that are never cached, as `Type.field`, such as those that read a module variable. An unknown one stops the start. */
  readonly except?: readonly string[];
  /** By type, the only resolvers of the service's own to cache. Default: all. */
  readonly resolvers?: Readonly<Record<string, readonly string[]>>;
  /** The only tables to record changes of, each with its key columns. Default: all, with the columns that start an index. */
  readonly tables?: { readonly [Table in keyof Tables]?: readonly (keyof Tables[Table] & string)[] };
  /** More columns that statements compare with `now()`. Each revalidation searches them, so they need some index. */
  readonly clock?: readonly AnyColumnWithTable<Tables, keyof Tables>[];
  /** Columns that change often, as `table.column`. A change to these alone invalidates only the responses that read them. */
  readonly counters?: readonly AnyColumnWithTable<Tables, keyof Tables>[];
  /** @deprecated It is not needed: what a view or a function reads is found in its definition. */
  readonly derived?: Readonly<Record<string, readonly string[]>>;
}
