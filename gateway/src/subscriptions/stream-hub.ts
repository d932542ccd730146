import { setImmediate as nextTurn } from 'node:timers/promises';
import { ApiError, cannotResume, errorsOf, type RequestScope } from '@orrery/runtime';
import type { OperationRequest } from '../admission/admit.ts';
import type { Config } from '../config/read-config.ts';
import type { GatewaySettings } from '../settings.ts';
import { bind, type Binding, type StreamingGraph } from './binding.ts';
import type { Mailbox } from './mailbox.ts';
import { SharedStream } from './shared-stream.ts';
import { sharingKey } from './sharing.ts';
import { localIdPrefix, Upstream } from './upstream.ts';

export interface Subscription {
  readonly request: OperationRequest;
  readonly binding: Binding;
  readonly scope: RequestScope;

  readonly lastEventId: string | undefined;
  /** With no id, how long ago it is to start. */
  readonly sinceMs: number;
}

export interface StreamHub {
  /** Starts to fill a mailbox, and gives the function that stops it. */
  join(subscription: Subscription, mailbox: Mailbox): () => void;
  /** Plans every stream again after a reload, and ends those that the new supergraph breaks. */
  replan(graph: StreamingGraph): Promise<void>;
  counts(): { subscribers: number; upstreams: number };
}

/** The streams of identical subscriptions with the same rights. There are several only while some catch up. */
interface Group {
  readonly request: OperationRequest;
  readonly streams: Set<SharedStream>;
  /** The one that is at the present, which a new subscriber joins. */
  live: SharedStream | undefined;
}

const schemaChanged = new ApiError(
  'BAD_REQUEST',
  {
    en: 'The schema has changed, and this subscription no longer fits it.',
    fr: 'Le schéma a changé, et cet abonnement ne lui correspond plus.',
  },
  { details: { reason: 'SCHEMA_CHANGED' } },
);

const startsNow = ({ lastEventId, sinceMs }: Subscription): boolean =>
  lastEventId === undefined && sinceMs === 0;

export function createStreamHub(settings: GatewaySettings, config: Config): StreamHub {
  const groups = new Map<string, Group>();
  const streamOf = new Map<Mailbox, SharedStream>();

  function attach(mailbox: Mailbox, stream: SharedStream): void {
    stream.mailboxes.add(mailbox);
    streamOf.set(mailbox, stream);
  }

  function retire(key: string, stream: SharedStream): void {
    stream.close();
    const group = groups.get(key);
    if (!group?.streams.delete(stream)) return;
    if (group.live === stream) group.live = undefined;
    if (group.streams.size === 0) groups.delete(key);
  }

  /** Two streams that have just delivered the same event will deliver the same from now on, so one is enough. */
  function advance(key: string, group: Group, stream: SharedStream, id: string): void {
    const twin = group.streams.values().find((other) => other !== stream && other.cursor === id);
    stream.cursor = id;
    if (!twin) return;
    for (const mailbox of stream.mailboxes) attach(mailbox, twin);
    stream.mailboxes.clear();
    if (group.live === stream) group.live = twin;
    retire(key, stream);
  }

  function open(key: string, subscription: Subscription): SharedStream {
    const { request, binding, scope, lastEventId, sinceMs } = subscription;
    if (lastEventId?.startsWith(localIdPrefix)) throw cannotResume('EVENT_ID_UNKNOWN');
    // Its events are completed for every subscriber, so they belong to no one's trace.
    const origin = { scope: { ...scope, traceContext: undefined }, visit: request.visit };
    const maxWaitingBytes = 2 * settings.ORRERY_MAX_RESPONSE_BYTES;
    const upstream = new Upstream(binding, { origin, maxWaitingBytes, lastEventId, sinceMs });
    const stream = new SharedStream(upstream, origin, lastEventId);
    const group = groups.get(key) ?? { request, streams: new Set(), live: undefined };
    groups.set(key, group);
    group.streams.add(stream);
    if (startsNow(subscription)) group.live = stream;

    const finish = (error?: unknown): void => {
      retire(key, stream);
      for (const mailbox of stream.mailboxes) mailbox.end(error);
    };
    stream.run((id) => advance(key, group, stream, id)).then(finish, finish);
    return stream;
  }

  return {
    join(subscription, mailbox) {
      const key = sharingKey(subscription.request, subscription.binding.admitted.variant, config);
      const { lastEventId } = subscription;
      const group = groups.get(key);
      const shared = startsNow(subscription)
        ? group?.live
        : group?.streams.values().find(({ cursor }) => cursor !== undefined && cursor === lastEventId);
      attach(mailbox, shared ?? open(key, subscription));
      return () => {
        const stream = streamOf.get(mailbox);
        streamOf.delete(mailbox);
        stream?.mailboxes.delete(mailbox);
        if (stream?.mailboxes.size === 0) retire(key, stream);
      };
    },

    async replan(graph): Promise<void> {
      for (const { request, streams } of groups.values()) {
        try {
          const binding = bind(graph, await graph.admit(request));
          for (const { upstream } of streams) {
            if (binding) upstream.rebind(binding);
            else upstream.end();
          }
        } catch (error) {
          for (const { upstream } of streams)
            upstream.end(new AggregateError([schemaChanged, ...errorsOf(error)]));
        }
        // Planning blocks, and there may be thousands.
        await nextTurn();
      }
    },

    counts: () => ({
      subscribers: streamOf.size,
      upstreams: groups.values().reduce((sum, { streams }) => sum + streams.size, 0),
    }),
  };
}
