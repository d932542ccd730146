import type { GraphQLResolveInfo } from 'graphql';

/** Tells the log's events from what a `subscribe` of the service's own gives. */
export const fromLog: unique symbol = Symbol('from the event log');

/** An event for a subscription to load. One with no id only says how far the log has been read. */
export interface Notice {
  readonly [fromLog]?: true;
  readonly eventId: string;
  readonly id?: string;
}

export function isNotice(payload: unknown): payload is Notice {
  return typeof payload === 'object' && payload !== null && fromLog in payload;
}

export interface EventFilter {
  readonly type: string;
  /** If given, only events that have this topic, or one of these. */
  readonly topic?: string | readonly string[] | null | undefined;
}

export type FollowEvents = (filter: EventFilter) => AsyncIterable<Notice>;

/** Thrown for an entity that is gone or hidden by the time that its event is read. The event is left out. */
export const nothingToShow: Error = new Error('Nothing to show');

interface EventField<Args, Context, Result> {
  subscribe(parent: unknown, args: Args, context: Context): AsyncIterable<Notice>;
  resolve(notice: Notice, args: unknown, context: Context, info: GraphQLResolveInfo): Promise<Result>;
}

/**
 * The resolvers of a subscription field that fires for events in the service's log. `load` runs for each,
 * with new loaders and the subscriber's own rights.
 */
export function onEvent<Args, Context extends { readonly followEvents?: FollowEvents }, Result>(
  filter: (args: Args) => EventFilter,
  load: (id: string | undefined, context: Context, info: GraphQLResolveInfo) => Promise<Result | null>,
): EventField<Args, Context, Result> {
  return {
    subscribe(_, args, { followEvents }) {
      if (!followEvents) throw new Error('onEvent needs a socket, and a service that has a database');
      return followEvents(filter(args));
    },
    async resolve({ id }, _, context, info) {
      const entity = await load(id, context, info);
      if (entity === null) throw nothingToShow;
      return entity;
    },
  };
}
