import { type ApolloServerPlugin, type GraphQLRequestListener } from '@apollo/server';
import {
  ApiError,
  errorsOf,
  respondWith,
  startGraphqlServer,
  type GraphqlServer,
  type Log,
} from '@orrery/runtime';
import { OperationTypeNode, parse } from 'graphql';
import { LRUCache } from 'lru-cache';
import { type Admit, type Admitted } from '../admission/admit.ts';
import type { TrustedDocuments } from '../admission/trusted-documents.ts';
import type { Execute } from '../execution/execute.ts';
import type { GatewayContext } from '../subgraphs/call-context.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';

export interface HttpContext extends GatewayContext {
  /** Counts an operation's mutations against its client's rate limit. */
  readonly charge: (admitted: Admitted) => Promise<void>;
  /** Filled in as the request goes through Apollo Server. */
  readonly outcome: { admitted?: Admitted; refusal?: unknown; isClean?: boolean };
}

export interface ServerOptions {
  readonly log: Log;
  readonly trustedDocuments: TrustedDocuments | undefined;
  /** Outlives a reload. */
  readonly persistedQueries: PersistedQueries;
}

interface Pipeline {
  readonly supergraph: LoadedSupergraph;
  readonly admit: Admit;
  readonly execute: Execute;
}

type PersistedQueries = LRUCache<string, string>;

export function createPersistedQueries(): PersistedQueries {
  return new LRUCache({ max: 5000, maxSize: 4 * 1024 * 1024, sizeCalculation: (query) => query.length });
}

/** Carries a refused request through the steps of Apollo Server that come before it can be answered. */
const standIn = { query: '{ __typename }', document: parse('{ __typename }') };

export const needsStream: ApiError = new ApiError('BAD_REQUEST', {
  en: 'A subscription needs a WebSocket, or "Accept: text/event-stream".',
  fr: 'Un abonnement exige un WebSocket, ou « Accept: text/event-stream ».',
});

/** Puts the gateway's own steps in the place of Apollo Server's parsing and validation, which have no limits between them, and of its execution. */
function pipelinePlugin(
  { admit, execute }: Pipeline,
  trustedDocuments: TrustedDocuments | undefined,
): ApolloServerPlugin<HttpContext> {
  const listener: GraphQLRequestListener<HttpContext> = {
    async didResolveSource(requestContext): Promise<void> {
      const { source: query, request, contextValue } = requestContext;
      const { outcome } = contextValue;
      try {
        if (!outcome.refusal) outcome.admitted = await admit({ ...request, query });
        if (outcome.admitted?.operation.definition.operation === OperationTypeNode.SUBSCRIPTION)
          throw needsStream;
        if (outcome.admitted) await contextValue.charge(outcome.admitted);
      } catch (error) {
        outcome.refusal = error;
      }
      Object.assign(requestContext, {
        document: outcome.refusal ? standIn.document : outcome.admitted?.operation.document,
      });
    },
    async responseForOperation({ contextValue: context }) {
      const { outcome, scope } = context;
      if (outcome.refusal || !outcome.admitted)
        return respondWith({ errors: errorsOf(outcome.refusal) }, scope);
      const result = await execute(outcome.admitted, context);
      outcome.isClean = !result.errors && !context.trace;
      return respondWith(
        { ...result, extensions: context.trace && { trace: context.trace.report() } },
        scope,
      );
    },
  };

  return {
    async requestDidStart({ request, contextValue }) {
      const trusted = trustedDocuments?.(request);
      if (typeof trusted === 'object') contextValue.outcome.refusal = trusted;
      if (trusted)
        Object.assign(request, {
          query: typeof trusted === 'string' ? trusted : standIn.query,
          extensions: undefined,
        });
      return listener;
    },
  };
}

export function startApolloServer(
  pipeline: Pipeline,
  options: ServerOptions,
): Promise<GraphqlServer<HttpContext>> {
  const { persistedQueries: queries } = options;
  return startGraphqlServer<HttpContext>(
    {
      schema: pipeline.supergraph.apiSchema,
      documentStore: null,
      persistedQueries: {
        cache: {
          get: async (key) => queries.get(key),
          set: async (key, query) => void queries.set(key, query),
          delete: async (key) => queries.delete(key),
        },
      },
      plugins: [pipelinePlugin(pipeline, options.trustedDocuments)],
    },
    options.log,
  );
}
