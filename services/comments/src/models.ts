import type { LongContent, OffsetPage } from '@orrery/subgraph';

export type { PaginationModel } from '@orrery/subgraph';

export interface CommentModel extends LongContent {
  readonly articleId: string;
  readonly authorId: string | null;
  readonly createdDate: string;
  readonly editedDate: string | null;
}

export type PagedCommentsModel = OffsetPage<CommentModel>;

export interface ArticleModel {
  readonly id: string;
}

export interface UserModel {
  readonly id: string;
}
