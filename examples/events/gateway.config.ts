import type { GatewayConfig } from 'orrery/gateway';

// What the gateway sends to each subgraph, such as { '*': { forwardHeaders: ['x-tenant'] } }, and its hooks.
export default { subgraphs: {}, hooks: {} } satisfies GatewayConfig;
