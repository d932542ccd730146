import { buildSchema, type GraphQLSchema } from 'graphql';
import { applyContract, InvalidContract } from '../contract/apply-contract.ts';
import { contractId, type Contract } from '../contract/contract.ts';
import { buildSupergraph, clientSdlOf } from '../features.ts';
import { readCostHints, type CostHints } from '../limits/cost-hints.ts';

/** A supergraph before or after a change, as each kind of caller sees it. */
export interface Side {
  readonly hints: CostHints;
  api(contract?: Contract): GraphQLSchema | InvalidContract;
  subgraph(name: string): GraphQLSchema | undefined;
}

export interface Sides {
  readonly before: Side;
  readonly after: Side;
}

export function sideOf(sdl: string): Side {
  const supergraph = buildSupergraph(sdl, { validate: false });
  const [apis, subgraphs] = [
    new Map<string, GraphQLSchema | InvalidContract>(),
    new Map<string, GraphQLSchema | undefined>(),
  ];

  function apiOf(contract: Contract | undefined): GraphQLSchema | InvalidContract {
    try {
      return buildSchema(contract ? applyContract(supergraph, contract).sdl : clientSdlOf(supergraph));
    } catch (error) {
      if (error instanceof InvalidContract) return error;
      throw error;
    }
  }

  return {
    hints: readCostHints(supergraph.schema),
    api(contract) {
      const api = apis.get(contractId(contract)) ?? apiOf(contract);
      apis.set(contractId(contract), api);
      return api;
    },
    subgraph(name) {
      const schema = subgraphs.get(name) ?? supergraph.subgraphs().get(name)?.schema.toGraphQLJSSchema();
      subgraphs.set(name, schema);
      return schema;
    },
  };
}
