import type { GatewayGraphQLRequestContext } from '@apollo/server-gateway-interface';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

/** The parts of a request that Apollo's executor reads. A subscription's event has no more than these. */
export function apolloRequest(variables: DataObject): GatewayGraphQLRequestContext {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  return { request: { variables }, metrics: {}, context: {} } as unknown as GatewayGraphQLRequestContext;
}
