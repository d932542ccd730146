import type { GatewayGraphQLRequestContext } from '@apollo/server-gateway-interface';
import type { DocumentNode } from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

interface Parts {
  readonly variables: DataObject;
  readonly document?: DocumentNode;
  readonly operationName?: string;
}

/** The parts of a request that Apollo's planner and executor read. A subscription's event has no more than these. */
export function apolloRequest({ variables, document, operationName }: Parts): GatewayGraphQLRequestContext {
  const request = {
    request: { variables, operationName },
    document,
    queryHash: '',
    metrics: {},
    context: {},
  };
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  return request as unknown as GatewayGraphQLRequestContext;
}
