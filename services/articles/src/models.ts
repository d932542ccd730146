import type { ConnectionModel, EdgeModel, LongText } from '@orrery/subgraph';

export type { PageInfoModel } from '@orrery/subgraph';

/** What the client selected, as far as it changes the statement. */
export interface Wanted {
  readonly content?: boolean;
  readonly subjects?: boolean;
  /** The tags, the version or a date. */
  readonly details?: boolean;
  readonly votes?: boolean;
  readonly myVote?: boolean;
}

export interface Subject {
  readonly __typename: 'Planet' | 'Satellite';
  readonly id: number;
}

/** It has the optional parts if they were wanted. */
export interface ArticleModel extends LongText {
  readonly id: string;
  readonly subjects?: readonly Subject[];
  readonly hasMyVote?: boolean;
  readonly authorId: string | null;
  readonly headline: string;
  readonly voteCount?: number;
  readonly tags?: readonly string[];
  readonly version?: number;
  readonly publishedAt?: string | null;
  readonly createdDate?: string;
  readonly lastModifiedDate?: string;
}

export type ArticleConnectionModel = ConnectionModel<ArticleModel>;
export type ArticleEdgeModel = EdgeModel<ArticleModel>;
