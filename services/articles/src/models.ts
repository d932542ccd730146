import type { ConnectionModel, EdgeModel, LongContent, OffsetPage } from '@orrery/subgraph';

export type { PageInfoModel } from '@orrery/subgraph';
export type { PaginationModel } from '@orrery/subgraph';

export interface ArticleModel extends LongContent {
  readonly authorId: string | null;
  readonly headline: string;
  readonly tags: readonly string[];
  readonly voteCount: number;
  readonly version: number;
  readonly publishedAt: string | null;
  readonly createdDate: string;
  readonly lastModifiedDate: string;
}

export type VotesModel = Pick<ArticleModel, 'id' | 'voteCount'>;
export type PagedArticlesModel = OffsetPage<ArticleModel>;
export type ArticleConnectionModel = ConnectionModel<ArticleModel>;
export type ArticleEdgeModel = EdgeModel<ArticleModel>;

export interface UserModel {
  readonly id: string;
}

export interface PlanetModel {
  readonly id: number | string;
}

export interface SatelliteModel {
  readonly id: number | string;
}
