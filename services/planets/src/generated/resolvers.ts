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
  /** An exact number, as a string in plain notation: `"5970000000000000000000000"`. */
  BigDecimal: { input: unknown; output: string; }
  _FieldSet: { input: unknown; output: unknown; }
};

export type SortDirection =
  | 'ASC'
  | 'DESC';

export type Query = {
  readonly __typename?: 'Query';
  /** The planets, by id unless `orderBy` says otherwise. `limit` runs from 0 to 100. */
  readonly planets?: Maybe<ReadonlyArray<Planet>>;
  /** The planet with this id, or null. */
  readonly planet?: Maybe<Planet>;
  /** The planet with this name, ignoring case and outer spaces, or null. */
  readonly planetByName?: Maybe<Planet>;
  readonly totals?: Maybe<Totals>;
};


export type QueryPlanetsArgs = {
  filter?: InputMaybe<PlanetFilter>;
  orderBy?: InputMaybe<PlanetOrder>;
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPlanetArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPlanetByNameArgs = {
  name: Scalars['String']['input'];
};

export type Mutation = {
  readonly __typename?: 'Mutation';
  /** Adds a planet. For administrators. A name that is taken is CONFLICT. */
  readonly createPlanet?: Maybe<Planet>;
  /** Changes the given fields of a planet. For administrators. */
  readonly updatePlanet?: Maybe<Planet>;
  /** Deletes a planet. For administrators. Its satellites go too, and articles drop it as a subject. */
  readonly deletePlanet?: Maybe<Scalars['Boolean']['output']>;
};


export type MutationCreatePlanetArgs = {
  name: Scalars['String']['input'];
  type: Type;
  details: DetailsInput;
};


export type MutationUpdatePlanetArgs = {
  id: Scalars['ID']['input'];
  input: PlanetPatch;
};


export type MutationDeletePlanetArgs = {
  id: Scalars['ID']['input'];
};

export type Subscription = {
  readonly __typename?: 'Subscription';
  /** Each planet as it is created. */
  readonly latestPlanet: Planet;
};

export type Totals = {
  readonly __typename?: 'Totals';
  readonly planets?: Maybe<Scalars['Int']['output']>;
};

export type Planet = {
  readonly __typename?: 'Planet';
  readonly id: Scalars['ID']['output'];
  /** Unique, whatever its case. */
  readonly name: Scalars['String']['output'];
  readonly type: Type;
  /** @deprecated Always true. */
  readonly isRotatingAroundSun: Scalars['Boolean']['output'];
  readonly details: Details;
};

/** The kind of a planet. */
export type Type =
  | 'TERRESTRIAL_PLANET'
  | 'GAS_GIANT'
  | 'ICE_GIANT'
  | 'DWARF_PLANET';

export type Details = {
  /** In kilometres. */
  readonly meanRadius: Scalars['Float']['output'];
  /** In kilograms. */
  readonly mass: Scalars['BigDecimal']['output'];
};

export type InhabitedPlanetDetails = Details & {
  readonly __typename?: 'InhabitedPlanetDetails';
  readonly meanRadius: Scalars['Float']['output'];
  readonly mass: Scalars['BigDecimal']['output'];
  /** In billions. */
  readonly population: Scalars['Float']['output'];
};

export type UninhabitedPlanetDetails = Details & {
  readonly __typename?: 'UninhabitedPlanetDetails';
  readonly meanRadius: Scalars['Float']['output'];
  readonly mass: Scalars['BigDecimal']['output'];
};

/** `number` × 10^`tenPower` kilograms, exactly: 0.0146 and 24 are 14600000000000000000000. */
export type MassInput = {
  /** Above 0. */
  readonly number: Scalars['Float']['input'];
  /** From -100 to 100. */
  readonly tenPower: Scalars['Int']['input'];
};

export type DetailsInput = {
  /** In kilometres, above 0. */
  readonly meanRadius: Scalars['Float']['input'];
  readonly mass: MassInput;
  /** In billions. A planet without one is uninhabited. */
  readonly population?: InputMaybe<Scalars['Float']['input']>;
};

/** An omitted field stays as it is. */
export type PlanetPatch = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly type?: InputMaybe<Type>;
  /** Replaces the radius and the mass. An omitted population stays, and null clears it. */
  readonly details?: InputMaybe<DetailsInput>;
};

/** Both ends are included. */
export type FloatRange = {
  readonly min?: InputMaybe<Scalars['Float']['input']>;
  readonly max?: InputMaybe<Scalars['Float']['input']>;
};

export type PlanetFilter = {
  /** Any of these. */
  readonly types?: InputMaybe<ReadonlyArray<Type>>;
  readonly meanRadius?: InputMaybe<FloatRange>;
  readonly inhabited?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PlanetSortField =
  | 'ID'
  | 'NAME'
  | 'MEAN_RADIUS'
  | 'MASS';

export type PlanetOrder = {
  readonly field: PlanetSortField;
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
  Planet: Planet;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Planet:
    ( { __typename: 'Planet' }
    & GraphQLRecursivePick<FederationTypes['Planet'], {"id":true}> );
};


/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Details:
    | ( InhabitedPlanetDetails )
    | ( UninhabitedPlanetDetails )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  SortDirection: SortDirection;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Totals: ResolverTypeWrapper<Totals>;
  Planet: ResolverTypeWrapper<PlanetParent_>;
  Type: Type;
  Details: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Details']>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  InhabitedPlanetDetails: ResolverTypeWrapper<InhabitedPlanetDetails>;
  UninhabitedPlanetDetails: ResolverTypeWrapper<UninhabitedPlanetDetails>;
  MassInput: MassInput;
  DetailsInput: DetailsInput;
  PlanetPatch: PlanetPatch;
  FloatRange: FloatRange;
  PlanetFilter: PlanetFilter;
  PlanetSortField: PlanetSortField;
  PlanetOrder: PlanetOrder;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  BigDecimal: Scalars['BigDecimal']['output'];
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  String: Scalars['String']['output'];
  Mutation: Record<PropertyKey, never>;
  Boolean: Scalars['Boolean']['output'];
  Subscription: Record<PropertyKey, never>;
  Totals: Totals;
  Planet: PlanetParent_;
  Details: ResolversInterfaceTypes<ResolversParentTypes>['Details'];
  Float: Scalars['Float']['output'];
  InhabitedPlanetDetails: InhabitedPlanetDetails;
  UninhabitedPlanetDetails: UninhabitedPlanetDetails;
  MassInput: MassInput;
  DetailsInput: DetailsInput;
  PlanetPatch: PlanetPatch;
  FloatRange: FloatRange;
  PlanetFilter: PlanetFilter;
  PlanetOrder: PlanetOrder;
  Int: Scalars['Int']['output'];
};

export type AdminDirectiveArgs = { };

export type AdminDirectiveResolver<Result, Parent, ContextType = Context, Args = AdminDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type CacheControlDirectiveArgs = {
  maxAge: Scalars['Int']['input'];
};

export type CacheControlDirectiveResolver<Result, Parent, ContextType = Context, Args = CacheControlDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export interface BigDecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['BigDecimal'], any> {
  name: 'BigDecimal';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  planets?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Planet']>>, ParentType, ContextType, RequireFields<QueryPlanetsArgs, 'offset' | 'limit'>>;
  planet?: Resolver<Maybe<ResolversTypes['Planet']>, ParentType, ContextType, RequireFields<QueryPlanetArgs, 'id'>>;
  planetByName?: Resolver<Maybe<ResolversTypes['Planet']>, ParentType, ContextType, RequireFields<QueryPlanetByNameArgs, 'name'>>;
  totals?: Resolver<Maybe<ResolversTypes['Totals']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createPlanet?: Resolver<Maybe<ResolversTypes['Planet']>, ParentType, ContextType, RequireFields<MutationCreatePlanetArgs, 'name' | 'type' | 'details'>>;
  updatePlanet?: Resolver<Maybe<ResolversTypes['Planet']>, ParentType, ContextType, RequireFields<MutationUpdatePlanetArgs, 'id' | 'input'>>;
  deletePlanet?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationDeletePlanetArgs, 'id'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  latestPlanet?: SubscriptionResolver<ResolversTypes['Planet'], "latestPlanet", ParentType, ContextType>;
};

export type TotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Totals'] = ResolversParentTypes['Totals']> = {
  planets?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type PlanetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Planet'] = ResolversParentTypes['Planet'], FederationReferenceType extends FederationReferenceTypes['Planet'] = FederationReferenceTypes['Planet']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Planet']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['Type'], ParentType, ContextType>;
  isRotatingAroundSun?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  details?: Resolver<ResolversTypes['Details'], ParentType, ContextType>;
};

export type DetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Details'] = ResolversParentTypes['Details']> = {
  __resolveType: TypeResolveFn<'InhabitedPlanetDetails' | 'UninhabitedPlanetDetails', ParentType, ContextType>;
};

export type InhabitedPlanetDetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InhabitedPlanetDetails'] = ResolversParentTypes['InhabitedPlanetDetails']> = {
  meanRadius?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  mass?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
  population?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UninhabitedPlanetDetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UninhabitedPlanetDetails'] = ResolversParentTypes['UninhabitedPlanetDetails']> = {
  meanRadius?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  mass?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EveryResolver<ContextType = Context> = {
  BigDecimal?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Totals?: TotalsResolvers<ContextType>;
  Planet?: PlanetResolvers<ContextType>;
  Details?: DetailsResolvers<ContextType>;
  InhabitedPlanetDetails?: InhabitedPlanetDetailsResolvers<ContextType>;
  UninhabitedPlanetDetails?: UninhabitedPlanetDetailsResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  admin?: AdminDirectiveResolver<any, any, ContextType>;
  cacheControl?: CacheControlDirectiveResolver<any, any, ContextType>;
};

type PlanetParent_ = database.Rows["planets"];

/** The fields that have no column, and so need a resolver. */
interface Needed_ {
  Query: 'planets' | 'planet' | 'planetByName' | 'totals';
  Mutation: 'createPlanet' | 'updatePlanet' | 'deletePlanet';
  Subscription: 'latestPlanet';
  Planet: 'isRotatingAroundSun' | 'details';
}

export type Resolvers = EveryResolver & {
  [T in keyof Needed_ as [Needed_[T]] extends [never] ? never : T]: Required<Pick<NonNullable<EveryResolver[T]>, Needed_[T] & keyof NonNullable<EveryResolver[T]>>>;
};
