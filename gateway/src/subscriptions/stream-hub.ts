import { setImmediate as nextTurn } from 'node:timers/promises';
import { ApiError, cannotResume, errorsOf, type RequestScope } from '@orrery/runtime';
import type { OperationRequest } from '../admission/admit.ts';
import type { Config } from '../config/read-config.ts';
import type { GatewaySettings } from '../config/settings.ts';
import { bind, type Binding, type StreamingGraph } from './binding.ts';
import { SharedStream, type Member } from './shared-stream.ts';
import { sharingKey, withoutToken } from './sharing.ts';
import { StreamGroups } from './stream-groups.ts';
import type { SubscriberQueue } from './subscriber-queue.ts';
import { localIdPrefix, Upstream, type UpstreamEvent } from './upstream.ts';

export interface Subscription {
  readonly request: OperationRequest;
  readonly binding: Binding;
  readonly scope: RequestScope;

  readonly lastEventId: string | undefined;
  /** With no id, how long ago it is to start. */
  readonly sinceMs: number;
}

export interface StreamHub {
  /** Starts to fill a queue, and gives the function that stops it. */
  join(subscription: Subscription, queue: SubscriberQueue): () => void;
  /** Plans every stream again after a reload, and ends those that the new supergraph breaks. */
  replan(graph: StreamingGraph): Promise<void>;
  counts(): { subscribers: number; upstreams: number };
}

interface Start extends Pick<Subscription, 'lastEventId' | 'sinceMs'> {
  readonly isCommon: boolean;
  /** For the members of another stream. */
  readonly from?: SharedStream;
}

/** After an event that differed by caller, this many that do not bring the subscribers together again. */
const sharedInRow = 20;

const schemaChanged = new ApiError(
  'BAD_REQUEST',
  {
    en: 'The schema has changed, and this subscription no longer fits it.',
    fr: 'Le schéma a changé, et cet abonnement ne lui correspond plus.',
  },
  { details: { reason: 'SCHEMA_CHANGED' } },
);

const startsNow = ({ lastEventId, sinceMs }: Omit<Start, 'isCommon'>): boolean =>
  lastEventId === undefined && sinceMs === 0;

/**
 * Subscribers with the same token share a stream. With `sharesAcrossTokens`, they move on to a common stream, which
 * has no token, for as long as the subgraph says that its events are the same for all. A move is a resumption.
 */
export function createStreamHub(
  settings: GatewaySettings,
  config: Config,
  { sharesAcrossTokens }: { readonly sharesAcrossTokens: boolean },
): StreamHub {
  const groups = new StreamGroups();
  const membersByKey = new Map<string, Set<Member>>();

  function keyOf({ key, request, binding: { graph, admitted } }: Member, isCommon: boolean): string {
    return isCommon ? sharingKey(withoutToken(request), `${graph.id} ${admitted.variant}`, config) : key;
  }

  /** It goes on from the event that it was last handed. */
  function move(member: Member, isCommon: boolean): void {
    const from = member.stream;
    if (!from) return;
    const to = groups.at(keyOf(member, isCommon), from.cursor);
    groups.place(member, to ?? open(member, { isCommon, from, lastEventId: from.cursor, sinceMs: 0 }));
  }

  function open(member: Member, start: Start): SharedStream {
    const { isCommon, from, lastEventId, sinceMs } = start;
    if (lastEventId?.startsWith(localIdPrefix)) throw cannotResume('EVENT_ID_UNKNOWN');
    const { binding, origin, request } = member;
    const asksSharing = sharesAcrossTokens && !!request.visit.headers.authorization;
    const wasCommon = !!from && !from.owner;
    const upstream = new Upstream(binding, {
      origin: isCommon ? { ...origin, visit: withoutToken(request).visit } : origin,
      maxWaitingBytes: 2 * settings.ORRERY_MAX_RESPONSE_BYTES,
      lastEventId,
      sinceMs,
      asksSharing,
      hasConnected: wasCommon,
    });
    const key = keyOf(member, isCommon);
    const stream = new SharedStream({
      key,
      upstream,
      owner: isCommon ? undefined : origin,
      cursor: lastEventId,
    });
    groups.add(stream, startsNow(start));

    let sharedToGo = wasCommon ? sharedInRow : 1;
    const advanced = ({ id, isShared }: UpstreamEvent): void => {
      sharedToGo = isShared ? sharedToGo - 1 : sharedInRow;
      // Two streams that have just handed out the same event will hand out the same from now on, so one is enough.
      const twin = groups.at(key, id, stream);
      if (twin) for (const each of stream.members) groups.place(each, twin);
      else if (asksSharing && !isCommon && sharedToGo <= 0)
        for (const each of stream.members) move(each, true);
    };
    const finish = (error?: unknown): void => {
      // Whatever ends a common stream, each token may fare differently.
      if (isCommon) for (const each of stream.members) move(each, false);
      groups.retire(stream);
      for (const { queue } of stream.members) queue.end(error);
    };
    stream.run(advanced).then(finish, finish);
    return stream;
  }

  function rebind(member: Member, binding: Binding | undefined, error?: unknown): void {
    const { stream } = member;
    if (binding) member.binding = binding;
    if (stream?.owner) return binding ? stream.upstream.rebind(binding) : stream.upstream.end(error);
    if (binding) return move(member, true);
    groups.place(member, undefined);
    return member.queue.end(error);
  }

  return {
    join(subscription, queue) {
      const { request, binding, scope, lastEventId } = subscription;
      const key = sharingKey(request, binding.admitted.variant, config);
      // Its events are completed for every subscriber, so they belong to no one's trace.
      const origin = { scope: { ...scope, traceContext: undefined }, visit: request.visit };
      const member: Member = { key, origin, request, binding, queue };
      const find = (each: string): SharedStream | undefined =>
        startsNow(subscription) ? groups.live(each) : groups.at(each, lastEventId);
      const common =
        sharesAcrossTokens && request.visit.headers.authorization ? find(keyOf(member, true)) : undefined;
      const isBehind = common?.isBusy && startsNow(subscription);
      groups.place(
        member,
        find(key) ?? (isBehind ? undefined : common) ?? open(member, { ...subscription, isCommon: false }),
      );
      const alike = membersByKey.get(key) ?? new Set();
      membersByKey.set(key, alike.add(member));
      return () => {
        groups.place(member, undefined);
        if (alike.delete(member) && alike.size === 0) membersByKey.delete(key);
      };
    },

    async replan(graph): Promise<void> {
      for (const members of membersByKey.values()) {
        const [first] = members;
        try {
          const binding = first && bind(graph, await graph.admit(first.request));
          for (const member of members) rebind(member, binding);
        } catch (error) {
          for (const member of members)
            rebind(member, undefined, new AggregateError([schemaChanged, ...errorsOf(error)]));
        }
        // There may be thousands.
        await nextTurn();
      }
    },

    counts: () => ({
      subscribers: membersByKey.values().reduce((sum, { size }) => sum + size, 0),
      upstreams: groups.size,
    }),
  };
}
