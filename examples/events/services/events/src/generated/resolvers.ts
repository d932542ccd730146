// Written by `npm run generate`. Do not edit.
import type * as database from './tables.ts';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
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
  BigDecimal: { input: unknown; output: string; }
  DateTime: { input: unknown; output: string; }
  _FieldSet: { input: unknown; output: unknown; }
};

export type Query = {
  readonly __typename?: 'Query';
  /** The venues, by id. In every list, `limit` runs from 0 to 100. */
  readonly venues?: Maybe<ReadonlyArray<Venue>>;
  readonly venue?: Maybe<Venue>;
  /** The artists, by id. */
  readonly artists?: Maybe<ReadonlyArray<Artist>>;
  /** The events, by date. */
  readonly events?: Maybe<ReadonlyArray<Event>>;
  readonly event?: Maybe<Event>;
  /** Your bookings, or for an administrator everybody's. The newest is first. */
  readonly bookings?: Maybe<ReadonlyArray<Booking>>;
  /** Null also for someone else's, unless you are an administrator. */
  readonly booking?: Maybe<Booking>;
};


export type QueryVenuesArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryVenueArgs = {
  id: Scalars['ID']['input'];
};


export type QueryArtistsArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryEventsArgs = {
  category?: InputMaybe<EventCategory>;
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryEventArgs = {
  id: Scalars['ID']['input'];
};


export type QueryBookingsArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryBookingArgs = {
  id: Scalars['ID']['input'];
};

export type Mutation = {
  readonly __typename?: 'Mutation';
  readonly createVenue?: Maybe<Venue>;
  readonly createArtist?: Maybe<Artist>;
  readonly createEvent?: Maybe<Event>;
  /**
   * Books all of the seats or none. A repeat gives the same booking. It fails with SEAT_TAKEN, which lists the `seats`,
   * with SOLD_OUT, or with EVENT_OVER.
   */
  readonly createBooking?: Maybe<Booking>;
  /** Frees its seats. For its owner or an administrator, and safe to repeat. */
  readonly cancelBooking?: Maybe<Booking>;
};


export type MutationCreateVenueArgs = {
  input: VenueInput;
};


export type MutationCreateArtistArgs = {
  name: Scalars['String']['input'];
};


export type MutationCreateEventArgs = {
  input: EventInput;
};


export type MutationCreateBookingArgs = {
  input: BookingInput;
};


export type MutationCancelBookingArgs = {
  id: Scalars['ID']['input'];
};

export type Subscription = {
  readonly __typename?: 'Subscription';
  /** Each new event, or each of one category. */
  readonly eventCreated?: Maybe<Event>;
};


export type SubscriptionEventCreatedArgs = {
  category?: InputMaybe<EventCategory>;
};

export type Venue = {
  readonly __typename?: 'Venue';
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly address: Scalars['String']['output'];
  /** Its town, such as `Paris` or `Paris, Texas`. */
  readonly location: Scalars['String']['output'];
  /** Its seats are numbered from 1 to this. */
  readonly capacity: Scalars['Int']['output'];
};

export type Artist = {
  readonly __typename?: 'Artist';
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type EventCategory =
  | 'CONCERT'
  | 'EXHIBITION'
  | 'LECTURE'
  | 'OBSERVATION'
  | 'THEATRE';

export type Event = {
  readonly __typename?: 'Event';
  readonly id: Scalars['ID']['output'];
  readonly title: Scalars['String']['output'];
  readonly date: Scalars['DateTime']['output'];
  readonly category: EventCategory;
  readonly venue: Venue;
  /** In the order of the bill. */
  readonly artists: ReadonlyArray<Artist>;
  /** The planet to be observed. Null if there is none, or it has been deleted. */
  readonly planet?: Maybe<Planet>;
  readonly seatPrice: Scalars['BigDecimal']['output'];
  readonly seatsLeft: Scalars['Int']['output'];
};

export type BookingStatus =
  | 'CONFIRMED'
  | 'CANCELLED';

/** It has no key, so that the guarded fields are the only ways to it. */
export type Booking = {
  readonly __typename?: 'Booking';
  readonly id: Scalars['ID']['output'];
  readonly status: BookingStatus;
  readonly event: Event;
  readonly owner?: Maybe<User>;
  /** By seat. Those of a cancelled booking are void. */
  readonly tickets: ReadonlyArray<Ticket>;
  /** The exact sum of its tickets' prices. */
  readonly price: Scalars['BigDecimal']['output'];
  readonly createdDate: Scalars['DateTime']['output'];
};

export type Ticket = {
  readonly __typename?: 'Ticket';
  readonly id: Scalars['ID']['output'];
  readonly seat: Scalars['Int']['output'];
  readonly price: Scalars['BigDecimal']['output'];
};

export type User = {
  readonly __typename?: 'User';
  readonly id: Scalars['ID']['output'];
  /** For this user or an administrator. The newest is first, and they go when the account does. */
  readonly bookings?: Maybe<ReadonlyArray<Booking>>;
};


export type UserBookingsArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};

export type Planet = {
  readonly __typename?: 'Planet';
  readonly id: Scalars['ID']['output'];
  /** The events at which it is observed, by date. */
  readonly events?: Maybe<ReadonlyArray<Event>>;
};


export type PlanetEventsArgs = {
  offset?: InputMaybe<Scalars['Int']['input']>;
  limit?: InputMaybe<Scalars['Int']['input']>;
};

export type VenueInput = {
  readonly name: Scalars['String']['input'];
  readonly address: Scalars['String']['input'];
  readonly location: Scalars['String']['input'];
  /** From 1 to 200,000. */
  readonly capacity: Scalars['Int']['input'];
};

export type EventInput = {
  readonly title: Scalars['String']['input'];
  readonly date: Scalars['DateTime']['input'];
  readonly category: EventCategory;
  readonly venueId: Scalars['ID']['input'];
  /** At most 20. */
  readonly artistIds?: ReadonlyArray<Scalars['ID']['input']>;
  readonly planetId?: InputMaybe<Scalars['ID']['input']>;
  /** Such as `"19.90"`, with at most two decimals. */
  readonly seatPrice: Scalars['BigDecimal']['input'];
};

export type BookingInput = {
  /** A UUID that you choose, and send again if you repeat the request. */
  readonly id: Scalars['ID']['input'];
  readonly eventId: Scalars['ID']['input'];
  /** From 1 to 20 different seats. */
  readonly seats: ReadonlyArray<Scalars['Int']['input']>;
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
  Venue: Venue;
  Event: Event;
  User: User;
  Planet: Planet;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Venue:
    ( { __typename: 'Venue' }
    & GraphQLRecursivePick<FederationTypes['Venue'], {"id":true}> );
  Event:
    ( { __typename: 'Event' }
    & GraphQLRecursivePick<FederationTypes['Event'], {"id":true}> );
  User:
    ( { __typename: 'User' }
    & GraphQLRecursivePick<FederationTypes['User'], {"id":true}> );
  Planet:
    ( { __typename: 'Planet' }
    & GraphQLRecursivePick<FederationTypes['Planet'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Venue: ResolverTypeWrapper<VenueParent_>;
  Artist: ResolverTypeWrapper<ArtistParent_>;
  EventCategory: EventCategory;
  Event: ResolverTypeWrapper<EventParent_>;
  BookingStatus: BookingStatus;
  Booking: ResolverTypeWrapper<BookingParent_>;
  Ticket: ResolverTypeWrapper<TicketParent_>;
  User: ResolverTypeWrapper<UserParent_>;
  Planet: ResolverTypeWrapper<PlanetParent_>;
  VenueInput: VenueInput;
  EventInput: EventInput;
  BookingInput: BookingInput;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  BigDecimal: Scalars['BigDecimal']['output'];
  DateTime: Scalars['DateTime']['output'];
  Query: Record<PropertyKey, never>;
  Int: Scalars['Int']['output'];
  ID: Scalars['ID']['output'];
  Mutation: Record<PropertyKey, never>;
  String: Scalars['String']['output'];
  Subscription: Record<PropertyKey, never>;
  Venue: VenueParent_;
  Artist: ArtistParent_;
  Event: EventParent_;
  Booking: BookingParent_;
  Ticket: TicketParent_;
  User: UserParent_;
  Planet: PlanetParent_;
  VenueInput: VenueInput;
  EventInput: EventInput;
  BookingInput: BookingInput;
  Boolean: Scalars['Boolean']['output'];
};

export interface BigDecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['BigDecimal'], any> {
  name: 'BigDecimal';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  venues?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Venue']>>, ParentType, ContextType, RequireFields<QueryVenuesArgs, 'offset' | 'limit'>>;
  venue?: Resolver<Maybe<ResolversTypes['Venue']>, ParentType, ContextType, RequireFields<QueryVenueArgs, 'id'>>;
  artists?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Artist']>>, ParentType, ContextType, RequireFields<QueryArtistsArgs, 'offset' | 'limit'>>;
  events?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Event']>>, ParentType, ContextType, RequireFields<QueryEventsArgs, 'offset' | 'limit'>>;
  event?: Resolver<Maybe<ResolversTypes['Event']>, ParentType, ContextType, RequireFields<QueryEventArgs, 'id'>>;
  bookings?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Booking']>>, ParentType, ContextType, RequireFields<QueryBookingsArgs, 'offset' | 'limit'>>;
  booking?: Resolver<Maybe<ResolversTypes['Booking']>, ParentType, ContextType, RequireFields<QueryBookingArgs, 'id'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createVenue?: Resolver<Maybe<ResolversTypes['Venue']>, ParentType, ContextType, RequireFields<MutationCreateVenueArgs, 'input'>>;
  createArtist?: Resolver<Maybe<ResolversTypes['Artist']>, ParentType, ContextType, RequireFields<MutationCreateArtistArgs, 'name'>>;
  createEvent?: Resolver<Maybe<ResolversTypes['Event']>, ParentType, ContextType, RequireFields<MutationCreateEventArgs, 'input'>>;
  createBooking?: Resolver<Maybe<ResolversTypes['Booking']>, ParentType, ContextType, RequireFields<MutationCreateBookingArgs, 'input'>>;
  cancelBooking?: Resolver<Maybe<ResolversTypes['Booking']>, ParentType, ContextType, RequireFields<MutationCancelBookingArgs, 'id'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  eventCreated?: SubscriptionResolver<Maybe<ResolversTypes['Event']>, "eventCreated", ParentType, ContextType, Partial<SubscriptionEventCreatedArgs>>;
};

export type VenueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Venue'] = ResolversParentTypes['Venue'], FederationReferenceType extends FederationReferenceTypes['Venue'] = FederationReferenceTypes['Venue']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Venue']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  address?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  location?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  capacity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ArtistResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Artist'] = ResolversParentTypes['Artist']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event'], FederationReferenceType extends FederationReferenceTypes['Event'] = FederationReferenceTypes['Event']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Event']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['EventCategory'], ParentType, ContextType>;
  venue?: Resolver<ResolversTypes['Venue'], ParentType, ContextType>;
  artists?: Resolver<ReadonlyArray<ResolversTypes['Artist']>, ParentType, ContextType>;
  planet?: Resolver<Maybe<ResolversTypes['Planet']>, ParentType, ContextType>;
  seatPrice?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
  seatsLeft?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BookingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Booking'] = ResolversParentTypes['Booking']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['BookingStatus'], ParentType, ContextType>;
  event?: Resolver<ResolversTypes['Event'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  tickets?: Resolver<ReadonlyArray<ResolversTypes['Ticket']>, ParentType, ContextType>;
  price?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
  createdDate?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TicketResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Ticket'] = ResolversParentTypes['Ticket']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  seat?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User'], FederationReferenceType extends FederationReferenceTypes['User'] = FederationReferenceTypes['User']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['User']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  bookings?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Booking']>>, ParentType, ContextType, RequireFields<UserBookingsArgs, 'offset' | 'limit'>>;
};

export type PlanetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Planet'] = ResolversParentTypes['Planet'], FederationReferenceType extends FederationReferenceTypes['Planet'] = FederationReferenceTypes['Planet']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Planet']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  events?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Event']>>, ParentType, ContextType, RequireFields<PlanetEventsArgs, 'offset' | 'limit'>>;
};

export type EveryResolver<ContextType = Context> = {
  BigDecimal?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Venue?: VenueResolvers<ContextType>;
  Artist?: ArtistResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  Booking?: BookingResolvers<ContextType>;
  Ticket?: TicketResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  Planet?: PlanetResolvers<ContextType>;
};


type VenueParent_ = database.Rows["venues"];
type ArtistParent_ = database.Rows["artists"];
type EventParent_ = database.Rows["events"];
type BookingParent_ = database.Rows["bookings"];
type TicketParent_ = database.Rows["tickets"];
type UserParent_ = Pick<User, 'id'>;
type PlanetParent_ = Pick<Planet, 'id'>;

/** The fields that have no column, and so need a resolver. */
interface Needed_ {
  Query: 'venues' | 'venue' | 'artists' | 'events' | 'event' | 'bookings' | 'booking';
  Mutation: 'createVenue' | 'createArtist' | 'createEvent' | 'createBooking' | 'cancelBooking';
  Subscription: 'eventCreated';
  Event: 'venue' | 'artists' | 'seatsLeft';
  Booking: 'event' | 'tickets' | 'createdDate';
  User: 'bookings';
  Planet: 'events';
}

export type Resolvers = EveryResolver & {
  [T in keyof Needed_ as [Needed_[T]] extends [never] ? never : T]: Required<Pick<NonNullable<EveryResolver[T]>, Needed_[T] & keyof NonNullable<EveryResolver[T]>>>;
};
