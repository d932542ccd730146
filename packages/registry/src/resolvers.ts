import { parseInput } from '@orrery/subgraph';
import type { Context } from './context.ts';
import { checkOutInput, evidenceInput, historyInput } from './inputs.ts';
import type { Graph } from './models.ts';
import { isPublished } from './rules/change-graph.ts';
import { publish, rollback, unpublish } from './rules/publishing.ts';
import { createToken, revokeToken } from './rules/tokens.ts';
import { fieldUse, findEvidence, reportUsage } from './rules/usage.ts';
import { deleteGateway, liveGateways } from './store/gateways.ts';
import { listTokens } from './store/tokens.ts';
import { listVersions, readGraph } from './store/versions.ts';

type Fields<Parent = unknown> = Record<string, (parent: Parent, args: unknown, context: Context) => unknown>;

export const resolvers: { Query: Fields; Mutation: Fields; Graph: Fields<Graph> } = {
  Query: {
    graph: (_, __, { db }) => readGraph(db),
    history: (_, args, { db }) => listVersions(db, parseInput(historyInput, args)),
    gateways: (_, __, { db, state }) => state.settled.then(() => liveGateways(db)),
    evidence(_, args, context) {
      const { coordinates, windowS } = parseInput(evidenceInput, args);
      return findEvidence(context, coordinates, windowS);
    },
    fieldUse: (_, __, context) => fieldUse(context),
    tokens: (_, __, { db }) => listTokens(db),
  },
  Mutation: {
    publish: (_, args, context) => publish(context, args),
    rollback: (_, args, context) => rollback(context, args),
    unpublish: (_, args, context) => unpublish(context, args),
    createToken: (_, args, context) => createToken(context, args),
    revokeToken: (_, args, context) => revokeToken(context, args),
    reportUsage: (_, args, context) => reportUsage(context, args),
    checkOut: (_, args, { db }) =>
      deleteGateway(db, parseInput(checkOutInput, args).gateway).then(() => true),
  },
  Graph: {
    subgraphs: ({ revisions }) => revisions.filter(isPublished),
  },
};
