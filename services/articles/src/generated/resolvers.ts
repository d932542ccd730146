// Written by `npm run generate`. Do not edit.
import type * as kit from '@orrery/subgraph';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { PageInfoModel, ArticleModel, ArticleConnectionModel, ArticleEdgeModel } from '../models.ts';
import type { Context } from '../loaders.ts';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string | number; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** An instant in RFC 3339 form. Any offset is accepted, and answers are in UTC. */
  DateTime: { input: unknown; output: string; }
  _FieldSet: { input: unknown; output: unknown; }
};

export type SortDirection =
  | 'ASC'
  | 'DESC';

export type Query = {
  readonly __typename?: 'Query';
  /** The article with this id, or null. */
  readonly article?: Maybe<Article>;
  /** A page of articles, newest first. `page` counts from 1 and takes the place of `offset`. `limit` runs from 0 to 100. */
  readonly findArticles?: Maybe<PagedArticles>;
  /** A Relay connection, newest first and 20 by default. No article is skipped or repeated while others are written. */
  readonly articles?: Maybe<ArticleConnection>;
  /** The tags of public articles, most used first. */
  readonly tags?: Maybe<ReadonlyArray<Tag>>;
  readonly totals?: Maybe<Totals>;
};


export type QueryArticleArgs = {
  id: Scalars['ID']['input'];
};


export type QueryFindArticlesArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
  page?: InputMaybe<Scalars['Int']['input']>;
  filter?: InputMaybe<ArticleFilter>;
  orderBy?: InputMaybe<ArticleOrder>;
};


export type QueryArticlesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<ArticleFilter>;
  orderBy?: InputMaybe<ArticleOrder>;
};


export type QueryTagsArgs = {
  limit?: InputMaybe<Scalars['Int']['input']>;
};

export type Mutation = {
  readonly __typename?: 'Mutation';
  /** Writes an article as the signed-in user. */
  readonly createArticle?: Maybe<Article>;
  /** For its author or an administrator. With `expectedVersion`, an edit of an article that has changed since is CONFLICT. */
  readonly updateArticle?: Maybe<Article>;
  /** Publishes a draft or a scheduled article, now or `at` a time. A public one stays as it is, and a future `at` for it is CONFLICT. */
  readonly publishArticle?: Maybe<Article>;
  /** For its author or an administrator. Its comments go too. */
  readonly deleteArticle?: Maybe<Scalars['Boolean']['output']>;
  /** Adds the signed-in user's vote. A repeat changes nothing. */
  readonly voteArticle?: Maybe<Article>;
  /** Takes back the signed-in user's vote. */
  readonly unvoteArticle?: Maybe<Article>;
};


export type MutationCreateArticleArgs = {
  input: ArticleInput;
};


export type MutationUpdateArticleArgs = {
  id: Scalars['ID']['input'];
  input: ArticlePatch;
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};


export type MutationPublishArticleArgs = {
  id: Scalars['ID']['input'];
  at?: InputMaybe<Scalars['DateTime']['input']>;
};


export type MutationDeleteArticleArgs = {
  id: Scalars['ID']['input'];
};


export type MutationVoteArticleArgs = {
  id: Scalars['ID']['input'];
};


export type MutationUnvoteArticleArgs = {
  id: Scalars['ID']['input'];
};

export type Subscription = {
  readonly __typename?: 'Subscription';
  /** Each article as it becomes public, or only those that have this tag at that moment. */
  readonly articlePublished: Article;
};


export type SubscriptionArticlePublishedArgs = {
  tag?: InputMaybe<Scalars['String']['input']>;
};

export type Totals = {
  readonly __typename?: 'Totals';
  /** The public ones. */
  readonly articles?: Maybe<Scalars['Int']['output']>;
};

/** A draft, or an article dated in the future, exists only for its author and for administrators. */
export type Article = {
  readonly __typename?: 'Article';
  readonly id: Scalars['ID']['output'];
  readonly headline: Scalars['String']['output'];
  /** Exactly as it was sent. */
  readonly content: Scalars['String']['output'];
  /** Null once the account is deleted. */
  readonly author?: Maybe<User>;
  readonly tags: ReadonlyArray<Scalars['String']['output']>;
  /** Its planets, then its satellites. */
  readonly subjects?: Maybe<ReadonlyArray<Maybe<CelestialBody>>>;
  /** For signed-in users. */
  readonly votes?: Maybe<Votes>;
  /** From 1. Each edit and each publishing adds one. */
  readonly version: Scalars['Int']['output'];
  /** Null for a draft. */
  readonly publishedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly createdDate: Scalars['DateTime']['output'];
  readonly lastModifiedDate: Scalars['DateTime']['output'];
};

export type CelestialBody = Planet | Satellite;

export type Votes = {
  readonly __typename?: 'Votes';
  readonly count: Scalars['Int']['output'];
  /** Whether the signed-in user is among them. */
  readonly mine: Scalars['Boolean']['output'];
};

export type Tag = {
  readonly __typename?: 'Tag';
  readonly name: Scalars['String']['output'];
  readonly articleCount: Scalars['Int']['output'];
};

export type Planet = {
  readonly __typename?: 'Planet';
  readonly id: Scalars['ID']['output'];
  /** The public articles about this planet, newest first. */
  readonly articles?: Maybe<ArticleConnection>;
};


export type PlanetArticlesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Satellite = {
  readonly __typename?: 'Satellite';
  readonly id: Scalars['ID']['output'];
  /** The public articles about this satellite, newest first. */
  readonly articles?: Maybe<ArticleConnection>;
};


export type SatelliteArticlesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type User = {
  readonly __typename?: 'User';
  readonly id: Scalars['ID']['output'];
  /** This user's public articles, newest first. */
  readonly articles?: Maybe<ArticleConnection>;
};


export type UserArticlesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type ArticleConnection = {
  readonly __typename?: 'ArticleConnection';
  readonly edges: ReadonlyArray<ArticleEdge>;
  readonly nodes: ReadonlyArray<Article>;
  readonly pageInfo: PageInfo;
  /** Counted only when it is selected. */
  readonly totalCount: Scalars['Int']['output'];
};

export type ArticleEdge = {
  readonly __typename?: 'ArticleEdge';
  readonly cursor: Scalars['String']['output'];
  readonly node: Article;
};

export type PageInfo = {
  readonly __typename?: 'PageInfo';
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
  readonly endCursor?: Maybe<Scalars['String']['output']>;
};

export type PagedArticles = PagedResult & {
  readonly __typename?: 'PagedArticles';
  readonly pagination: Pagination;
  readonly articles: ReadonlyArray<Article>;
};

export type PagedResult = {
  readonly pagination: Pagination;
};

export type Pagination = {
  readonly __typename?: 'Pagination';
  readonly offset: Scalars['Int']['output'];
  readonly limit: Scalars['Int']['output'];
  /** Counted only when it is selected. */
  readonly total: Scalars['Int']['output'];
  /** From 1. */
  readonly page: Scalars['Int']['output'];
  readonly pageCount: Scalars['Int']['output'];
  readonly hasMore: Scalars['Boolean']['output'];
};

export type ArticleInput = {
  /** A UUID chosen by the client makes the call safe to repeat: its author gets the article that the first call made. */
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  /** From 1 to 255 characters, not blank. */
  readonly headline: Scalars['String']['input'];
  /** Up to 100,000 characters, not blank. */
  readonly content: Scalars['String']['input'];
  /** Up to 20, of up to 64 characters. They are trimmed and put in lower case, and repeats are dropped. */
  readonly tags?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** Up to 50. */
  readonly planetIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  /** Up to 50. */
  readonly satelliteIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly draft?: InputMaybe<Scalars['Boolean']['input']>;
  /** Now, unless it is given. A future time schedules the article. A draft has none. */
  readonly publishedAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** An omitted field stays as it is. A list replaces the one before. */
export type ArticlePatch = {
  readonly headline?: InputMaybe<Scalars['String']['input']>;
  readonly content?: InputMaybe<Scalars['String']['input']>;
  readonly tags?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly planetIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly satelliteIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

/** Both ends are included. */
export type DateTimeRange = {
  readonly from?: InputMaybe<Scalars['DateTime']['input']>;
  readonly to?: InputMaybe<Scalars['DateTime']['input']>;
};

export type ArticleFilter = {
  /**
   * Words in the headline or content, as typed into a search box. It ignores case, accents, and English and
   * French word endings, and knows `"a phrase"`, `or` and `-word`. The last word may be unfinished.
   */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** Any of these. */
  readonly tags?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly authorId?: InputMaybe<Scalars['ID']['input']>;
  readonly publishedAt?: InputMaybe<DateTimeRange>;
  /** True lists the caller's drafts and scheduled articles instead. An administrator gets another's with `authorId`. */
  readonly unpublished?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ArticleSortField =
  | 'PUBLISHED_AT'
  | 'HEADLINE'
  /** For signed-in users. */
  | 'VOTES';

export type ArticleOrder = {
  readonly field: ArticleSortField;
  readonly direction?: InputMaybe<SortDirection>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  Article: Article;
  Planet: Planet;
  Satellite: Satellite;
  User: User;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Article:
    ( { __typename: 'Article' }
    & GraphQLRecursivePick<FederationTypes['Article'], {"id":true}> );
  Planet:
    ( { __typename: 'Planet' }
    & GraphQLRecursivePick<FederationTypes['Planet'], {"id":true}> );
  Satellite:
    ( { __typename: 'Satellite' }
    & GraphQLRecursivePick<FederationTypes['Satellite'], {"id":true}> );
  User:
    ( { __typename: 'User' }
    & GraphQLRecursivePick<FederationTypes['User'], {"id":true}> );
};

/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  CelestialBody:
    | ( PlanetParent_ )
    | ( SatelliteParent_ )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  PagedResult: ( PagedArticlesParent_ );
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  SortDirection: SortDirection;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Totals: ResolverTypeWrapper<Totals>;
  Article: ResolverTypeWrapper<ArticleModel>;
  CelestialBody: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['CelestialBody']>;
  Votes: ResolverTypeWrapper<Votes>;
  Tag: ResolverTypeWrapper<Tag>;
  Planet: ResolverTypeWrapper<PlanetParent_>;
  Satellite: ResolverTypeWrapper<SatelliteParent_>;
  User: ResolverTypeWrapper<UserParent_>;
  ArticleConnection: ResolverTypeWrapper<ArticleConnectionModel>;
  ArticleEdge: ResolverTypeWrapper<ArticleEdgeModel>;
  PageInfo: ResolverTypeWrapper<PageInfoModel>;
  PagedArticles: ResolverTypeWrapper<PagedArticlesParent_>;
  PagedResult: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['PagedResult']>;
  Pagination: ResolverTypeWrapper<PaginationParent_>;
  ArticleInput: ArticleInput;
  ArticlePatch: ArticlePatch;
  DateTimeRange: DateTimeRange;
  ArticleFilter: ArticleFilter;
  ArticleSortField: ArticleSortField;
  ArticleOrder: ArticleOrder;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Scalars['DateTime']['output'];
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  String: Scalars['String']['output'];
  Mutation: Record<PropertyKey, never>;
  Subscription: Record<PropertyKey, never>;
  Totals: Totals;
  Article: ArticleModel;
  CelestialBody: ResolversUnionTypes<ResolversParentTypes>['CelestialBody'];
  Votes: Votes;
  Tag: Tag;
  Planet: PlanetParent_;
  Satellite: SatelliteParent_;
  User: UserParent_;
  ArticleConnection: ArticleConnectionModel;
  ArticleEdge: ArticleEdgeModel;
  PageInfo: PageInfoModel;
  PagedArticles: PagedArticlesParent_;
  PagedResult: ResolversInterfaceTypes<ResolversParentTypes>['PagedResult'];
  Pagination: PaginationParent_;
  ArticleInput: ArticleInput;
  ArticlePatch: ArticlePatch;
  DateTimeRange: DateTimeRange;
  ArticleFilter: ArticleFilter;
  ArticleOrder: ArticleOrder;
  Boolean: Scalars['Boolean']['output'];
};

export type SignedInDirectiveArgs = { };

export type SignedInDirectiveResolver<Result, Parent, ContextType = Context, Args = SignedInDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type OwnerDirectiveArgs = {
  orAdmin?: Scalars['Boolean']['input'];
};

export type OwnerDirectiveResolver<Result, Parent, ContextType = Context, Args = OwnerDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  article?: Resolver<Maybe<ResolversTypes['Article']>, ParentType, ContextType, RequireFields<QueryArticleArgs, 'id'>>;
  findArticles?: Resolver<Maybe<ResolversTypes['PagedArticles']>, ParentType, ContextType, RequireFields<QueryFindArticlesArgs, 'offset' | 'limit'>>;
  articles?: Resolver<Maybe<ResolversTypes['ArticleConnection']>, ParentType, ContextType, Partial<QueryArticlesArgs>>;
  tags?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Tag']>>, ParentType, ContextType, RequireFields<QueryTagsArgs, 'limit'>>;
  totals?: Resolver<Maybe<ResolversTypes['Totals']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createArticle?: Resolver<Maybe<ResolversTypes['Article']>, ParentType, ContextType, RequireFields<MutationCreateArticleArgs, 'input'>>;
  updateArticle?: Resolver<Maybe<ResolversTypes['Article']>, ParentType, ContextType, RequireFields<MutationUpdateArticleArgs, 'id' | 'input'>>;
  publishArticle?: Resolver<Maybe<ResolversTypes['Article']>, ParentType, ContextType, RequireFields<MutationPublishArticleArgs, 'id'>>;
  deleteArticle?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationDeleteArticleArgs, 'id'>>;
  voteArticle?: Resolver<Maybe<ResolversTypes['Article']>, ParentType, ContextType, RequireFields<MutationVoteArticleArgs, 'id'>>;
  unvoteArticle?: Resolver<Maybe<ResolversTypes['Article']>, ParentType, ContextType, RequireFields<MutationUnvoteArticleArgs, 'id'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  articlePublished?: SubscriptionResolver<ResolversTypes['Article'], "articlePublished", ParentType, ContextType, Partial<SubscriptionArticlePublishedArgs>>;
};

export type TotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Totals'] = ResolversParentTypes['Totals']> = {
  articles?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ArticleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Article'] = ResolversParentTypes['Article'], FederationReferenceType extends FederationReferenceTypes['Article'] = FederationReferenceTypes['Article']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Article']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  headline?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  tags?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  subjects?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['CelestialBody']>>>, ParentType, ContextType>;
  votes?: Resolver<Maybe<ResolversTypes['Votes']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  publishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  createdDate?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  lastModifiedDate?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type CelestialBodyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CelestialBody'] = ResolversParentTypes['CelestialBody']> = {
  __resolveType: TypeResolveFn<'Planet' | 'Satellite', ParentType, ContextType>;
};

export type VotesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Votes'] = ResolversParentTypes['Votes']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  mine?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type TagResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tag'] = ResolversParentTypes['Tag']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  articleCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Planet'] = ResolversParentTypes['Planet'], FederationReferenceType extends FederationReferenceTypes['Planet'] = FederationReferenceTypes['Planet']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Planet']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  articles?: Resolver<Maybe<ResolversTypes['ArticleConnection']>, ParentType, ContextType, RequireFields<PlanetArticlesArgs, 'first'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SatelliteResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Satellite'] = ResolversParentTypes['Satellite'], FederationReferenceType extends FederationReferenceTypes['Satellite'] = FederationReferenceTypes['Satellite']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Satellite']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  articles?: Resolver<Maybe<ResolversTypes['ArticleConnection']>, ParentType, ContextType, RequireFields<SatelliteArticlesArgs, 'first'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User'], FederationReferenceType extends FederationReferenceTypes['User'] = FederationReferenceTypes['User']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['User']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  articles?: Resolver<Maybe<ResolversTypes['ArticleConnection']>, ParentType, ContextType, RequireFields<UserArticlesArgs, 'first'>>;
};

export type ArticleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ArticleConnection'] = ResolversParentTypes['ArticleConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ArticleEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Article']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ArticleEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ArticleEdge'] = ResolversParentTypes['ArticleEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Article'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PagedArticlesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PagedArticles'] = ResolversParentTypes['PagedArticles']> = {
  pagination?: Resolver<ResolversTypes['Pagination'], ParentType, ContextType>;
  articles?: Resolver<ReadonlyArray<ResolversTypes['Article']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PagedResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PagedResult'] = ResolversParentTypes['PagedResult']> = {
  __resolveType: TypeResolveFn<'PagedArticles', ParentType, ContextType>;
};

export type PaginationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Pagination'] = ResolversParentTypes['Pagination']> = {
  offset?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  limit?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  page?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type EveryResolver<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Totals?: TotalsResolvers<ContextType>;
  Article?: ArticleResolvers<ContextType>;
  CelestialBody?: CelestialBodyResolvers<ContextType>;
  Votes?: VotesResolvers<ContextType>;
  Tag?: TagResolvers<ContextType>;
  Planet?: PlanetResolvers<ContextType>;
  Satellite?: SatelliteResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  ArticleConnection?: ArticleConnectionResolvers<ContextType>;
  ArticleEdge?: ArticleEdgeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PagedArticles?: PagedArticlesResolvers<ContextType>;
  PagedResult?: PagedResultResolvers<ContextType>;
  Pagination?: PaginationResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  signedIn?: SignedInDirectiveResolver<any, any, ContextType>;
  owner?: OwnerDirectiveResolver<any, any, ContextType>;
};

type PlanetParent_ = Pick<Planet, 'id'>;
type SatelliteParent_ = Pick<Satellite, 'id'>;
type UserParent_ = Pick<User, 'id'>;
type PagedArticlesParent_ = kit.OffsetPage<ArticleModel>;
type PaginationParent_ = kit.OffsetPage<unknown>['pagination'];

/** The fields that have no column, and so need a resolver. */
interface Needed_ {
  Query: 'article' | 'findArticles' | 'articles' | 'tags' | 'totals';
  Mutation: 'createArticle' | 'updateArticle' | 'publishArticle' | 'deleteArticle' | 'voteArticle' | 'unvoteArticle';
  Subscription: 'articlePublished';
  Article: Exclude<'id' | 'headline' | 'content' | 'author' | 'tags' | 'subjects' | 'votes' | 'version' | 'publishedAt' | 'createdDate' | 'lastModifiedDate', keyof ArticleModel>;
  Planet: 'articles';
  Satellite: 'articles';
  User: 'articles';
  ArticleConnection: Exclude<'edges' | 'nodes' | 'pageInfo' | 'totalCount', keyof ArticleConnectionModel>;
  ArticleEdge: Exclude<'cursor' | 'node', keyof ArticleEdgeModel>;
  PageInfo: Exclude<'hasNextPage' | 'hasPreviousPage' | 'startCursor' | 'endCursor', keyof PageInfoModel>;
}

export type Resolvers = EveryResolver & {
  [T in keyof Needed_ as [Needed_[T]] extends [never] ? never : T]: Required<Pick<NonNullable<EveryResolver[T]>, Needed_[T] & keyof NonNullable<EveryResolver[T]>>>;
};
