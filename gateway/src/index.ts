import { join } from 'node:path';
import type { Environment } from '@orrery/runtime';
import type { GatewayConfig } from './config/types.ts';
import type { GatewayOptions, RunningGateway } from './start-gateway.ts';

export { ApiError, type Caller, type IdentityConfig, type IdentityProvider } from '@orrery/runtime';
export type { Contract } from '@orrery/supergraph/contract';
export type {
  EditableResult,
  GatewayConfig,
  Hooks,
  Safelist,
  SeenOperation,
  SubgraphOptions,
  SubgraphRequest,
  TlsOptions,
  TokenPlace,
  Visit,
} from './config/types.ts';
export {
  defineErrors,
  type AnswerContext,
  type DefineRoute,
  type Problem,
  type RestConfig,
  type RestRoute,
  type RouteErrors,
  type RouteFunctions,
} from './config/rest-types.ts';
export type { GatewayOptions, RunningGateway };

/** Gives a `gateway.config.ts` its types. */
export function defineConfig(config: GatewayConfig): GatewayConfig {
  return config;
}

/** Runs the gateway in this process, with `env` for its settings. It listens at once, and is ready when it has a supergraph. */
export async function startGateway(env: Environment, options: GatewayOptions = {}): Promise<RunningGateway> {
  // Only an entry file keeps its place in the bundle.
  const explorerAssets = join(import.meta.dirname, '../../packages/explorer/dist');
  // On demand, since a config that imports this module needs none of it.
  return (await import('./start-gateway.ts')).startGateway(env, { explorerAssets, ...options });
}
