// Written by `npm run generate`. Do not edit.
import type * as database from './tables.ts';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Context } from './tables.ts';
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
  /** A calendar day, such as `1959-09-13`. */
  Date: { input: unknown; output: string; }
  _FieldSet: { input: unknown; output: unknown; }
};

export type Query = {
  readonly __typename?: 'Query';
  /** The satellites, by id. `limit` runs from 0 to 100. */
  readonly satellites?: Maybe<ReadonlyArray<Satellite>>;
  /** The satellite with this id, or null. */
  readonly satellite?: Maybe<Satellite>;
  /** The satellite with this name, ignoring case and outer spaces, or null. */
  readonly satelliteByName?: Maybe<Satellite>;
  readonly totals?: Maybe<Totals>;
};


export type QuerySatellitesArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QuerySatelliteArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySatelliteByNameArgs = {
  name: Scalars['String']['input'];
};

export type Mutation = {
  readonly __typename?: 'Mutation';
  /** Adds a satellite to a planet that exists. For administrators. A name that is taken is CONFLICT. */
  readonly createSatellite?: Maybe<Satellite>;
  /** Adds up to 500 satellites, all or none, and gives them in the same order. For administrators. */
  readonly createSatellites?: Maybe<ReadonlyArray<Satellite>>;
  /** Changes the given fields of a satellite. For administrators. */
  readonly updateSatellite?: Maybe<Satellite>;
  /** Deletes a satellite. For administrators. Articles drop it as a subject. */
  readonly deleteSatellite?: Maybe<Scalars['Boolean']['output']>;
};


export type MutationCreateSatelliteArgs = {
  input: SatelliteInput;
};


export type MutationCreateSatellitesArgs = {
  inputs: ReadonlyArray<SatelliteInput>;
};


export type MutationUpdateSatelliteArgs = {
  id: Scalars['ID']['input'];
  input: SatellitePatch;
};


export type MutationDeleteSatelliteArgs = {
  id: Scalars['ID']['input'];
};

export type Totals = {
  readonly __typename?: 'Totals';
  readonly satellites?: Maybe<Scalars['Int']['output']>;
};

export type Satellite = {
  readonly __typename?: 'Satellite';
  readonly id: Scalars['ID']['output'];
  /** Unique, whatever its case. */
  readonly name: Scalars['String']['output'];
  /** For signed-in users. */
  readonly lifeExists?: Maybe<LifeExists>;
  readonly firstSpacecraftLandingDate?: Maybe<Scalars['Date']['output']>;
  readonly planet?: Maybe<Planet>;
};

export type LifeExists =
  | 'YES'
  | 'OPEN_QUESTION'
  | 'NO_DATA';

export type Planet = {
  readonly __typename?: 'Planet';
  readonly id: Scalars['ID']['output'];
  /** The planet's satellites, by id. `limit` runs from 0 to 100. */
  readonly satellites?: Maybe<ReadonlyArray<Satellite>>;
  readonly satelliteCount?: Maybe<Scalars['Int']['output']>;
};


export type PlanetSatellitesArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};

export type SatelliteInput = {
  readonly name: Scalars['String']['input'];
  readonly planetId: Scalars['ID']['input'];
  readonly lifeExists?: InputMaybe<LifeExists>;
  readonly firstSpacecraftLandingDate?: InputMaybe<Scalars['Date']['input']>;
};

/** An omitted field stays as it is. */
export type SatellitePatch = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** Null sets it back to NO_DATA. */
  readonly lifeExists?: InputMaybe<LifeExists>;
  /** Null clears it. */
  readonly firstSpacecraftLandingDate?: InputMaybe<Scalars['Date']['input']>;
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
  Satellite: Satellite;
  Planet: Planet;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Satellite:
    ( { __typename: 'Satellite' }
    & GraphQLRecursivePick<FederationTypes['Satellite'], {"id":true}> );
  Planet:
    ( { __typename: 'Planet' }
    & GraphQLRecursivePick<FederationTypes['Planet'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Totals: ResolverTypeWrapper<Totals>;
  Satellite: ResolverTypeWrapper<SatelliteParent_>;
  LifeExists: LifeExists;
  Planet: ResolverTypeWrapper<PlanetParent_>;
  SatelliteInput: SatelliteInput;
  SatellitePatch: SatellitePatch;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Date: Scalars['Date']['output'];
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  String: Scalars['String']['output'];
  Mutation: Record<PropertyKey, never>;
  Boolean: Scalars['Boolean']['output'];
  Totals: Totals;
  Satellite: SatelliteParent_;
  Planet: PlanetParent_;
  SatelliteInput: SatelliteInput;
  SatellitePatch: SatellitePatch;
  Int: Scalars['Int']['output'];
};

export type SignedInDirectiveArgs = { };

export type SignedInDirectiveResolver<Result, Parent, ContextType = Context, Args = SignedInDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AdminDirectiveArgs = { };

export type AdminDirectiveResolver<Result, Parent, ContextType = Context, Args = AdminDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type CacheControlDirectiveArgs = {
  maxAge: Scalars['Int']['input'];
};

export type CacheControlDirectiveResolver<Result, Parent, ContextType = Context, Args = CacheControlDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  satellites?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Satellite']>>, ParentType, ContextType, RequireFields<QuerySatellitesArgs, 'offset' | 'limit'>>;
  satellite?: Resolver<Maybe<ResolversTypes['Satellite']>, ParentType, ContextType, RequireFields<QuerySatelliteArgs, 'id'>>;
  satelliteByName?: Resolver<Maybe<ResolversTypes['Satellite']>, ParentType, ContextType, RequireFields<QuerySatelliteByNameArgs, 'name'>>;
  totals?: Resolver<Maybe<ResolversTypes['Totals']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createSatellite?: Resolver<Maybe<ResolversTypes['Satellite']>, ParentType, ContextType, RequireFields<MutationCreateSatelliteArgs, 'input'>>;
  createSatellites?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Satellite']>>, ParentType, ContextType, RequireFields<MutationCreateSatellitesArgs, 'inputs'>>;
  updateSatellite?: Resolver<Maybe<ResolversTypes['Satellite']>, ParentType, ContextType, RequireFields<MutationUpdateSatelliteArgs, 'id' | 'input'>>;
  deleteSatellite?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationDeleteSatelliteArgs, 'id'>>;
};

export type TotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Totals'] = ResolversParentTypes['Totals']> = {
  satellites?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type SatelliteResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Satellite'] = ResolversParentTypes['Satellite'], FederationReferenceType extends FederationReferenceTypes['Satellite'] = FederationReferenceTypes['Satellite']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Satellite']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lifeExists?: Resolver<Maybe<ResolversTypes['LifeExists']>, ParentType, ContextType>;
  firstSpacecraftLandingDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  planet?: Resolver<Maybe<ResolversTypes['Planet']>, ParentType, ContextType>;
};

export type PlanetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Planet'] = ResolversParentTypes['Planet'], FederationReferenceType extends FederationReferenceTypes['Planet'] = FederationReferenceTypes['Planet']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Planet']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  satellites?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Satellite']>>, ParentType, ContextType, RequireFields<PlanetSatellitesArgs, 'offset' | 'limit'>>;
  satelliteCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type EveryResolver<ContextType = Context> = {
  Date?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Totals?: TotalsResolvers<ContextType>;
  Satellite?: SatelliteResolvers<ContextType>;
  Planet?: PlanetResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  signedIn?: SignedInDirectiveResolver<any, any, ContextType>;
  admin?: AdminDirectiveResolver<any, any, ContextType>;
  cacheControl?: CacheControlDirectiveResolver<any, any, ContextType>;
};

type SatelliteParent_ = database.Rows["satellites"];
type PlanetParent_ = Pick<Planet, 'id'>;

/** The fields that have no column, and so need a resolver. */
interface Needed_ {
  Query: 'satellites' | 'satellite' | 'satelliteByName' | 'totals';
  Mutation: 'createSatellite' | 'createSatellites' | 'updateSatellite' | 'deleteSatellite';
  Satellite: 'firstSpacecraftLandingDate';
  Planet: 'satellites' | 'satelliteCount';
}

export type Resolvers = EveryResolver & {
  [T in keyof Needed_ as [Needed_[T]] extends [never] ? never : T]: Required<Pick<NonNullable<EveryResolver[T]>, Needed_[T] & keyof NonNullable<EveryResolver[T]>>>;
};
