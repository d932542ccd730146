import type { Use } from '../in-use.ts';

export interface SchemaChange {
  /** Such as `Book.title` or `Query.books.limit`. */
  readonly coordinate: string;
  readonly message: string;
  /** For a breaking change: `accepted` and `unused` pass, and `unknown` means that too little has been recorded. */
  readonly verdict?: 'accepted' | 'unused' | 'used' | 'unknown';
  readonly usedBy?: readonly Use[];
}

/** Breaking changes fail some client's operations. Dangerous ones can change what a client gets, as a new enum value can. */
export type Severity = 'breaking' | 'dangerous' | 'safe';

export interface FoundChange extends SchemaChange {
  readonly severity: Severity;
  /** A client is affected if it uses any of these. By default that is the coordinate itself. */
  readonly affects?: readonly string[];
  /** Replaying an operation shows whether a change of these kinds breaks it. */
  readonly kind?: 'removal' | 'required argument' | undefined;
  /** The id of the contract whose clients alone are affected. */
  readonly contract?: string;
}
