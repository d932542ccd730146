import type { LongText, OffsetPage } from '@orrery/subgraph';

export type { PaginationModel } from '@orrery/subgraph';

export interface CommentModel extends LongText {
  readonly id: string;
  readonly articleId: string;
  readonly authorId: string | null;
  /** It has these if they were wanted. */
  readonly createdDate?: string;
  readonly lastModifiedDate?: string;
}

/** What the client selected, as far as it changes the statement. */
export interface Wanted {
  readonly content?: boolean;
  readonly dates?: boolean;
  readonly hasMore?: boolean;
}

export type PagedCommentsModel = OffsetPage<CommentModel>;

export interface ArticleModel {
  readonly id: string;
}

export interface UserModel {
  readonly id: string;
}
