import { parseInput } from '@orrery/subgraph';
import type { Context } from './context.ts';
import { checkOutInput, evidenceInput, historyInput, releasesInput } from './inputs.ts';
import type { Graph } from './models.ts';
import { isPublished } from './rules/change-graph.ts';
import { publishDocuments, retireDocuments } from './rules/documents.ts';
import { describeGateway, recordOperations } from './rules/in-use.ts';
import { publish, rollback, unpublish } from './rules/publishing.ts';
import { createToken, requireReader, revokeToken } from './rules/tokens.ts';
import { fieldUse, findEvidence, reportUsage } from './rules/usage.ts';
import { deleteGateway, liveGateways } from './store/gateways.ts';
import { listReleases } from './store/releases.ts';
import { listTokens } from './store/tokens.ts';
import { listVersions, readGraph } from './store/versions.ts';

type Fields<Parent = unknown> = Record<string, (parent: Parent, args: unknown, context: Context) => unknown>;

function forReaders(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, resolve]): [string, Fields[string]] => [
      name,
      (parent, args, context) => (requireReader(context.caller), resolve(parent, args, context)),
    ]),
  );
}

export const resolvers: { Query: Fields; Mutation: Fields; Graph: Fields<Graph> } = {
  Query: forReaders({
    graph: (_, __, { db }) => readGraph(db),
    history: (_, args, { db }) => listVersions(db, parseInput(historyInput, args)),
    gateways: (_, __, { db, state }) => state.settled.then(() => liveGateways(db)),
    evidence(_, args, context) {
      const { coordinates, ...scope } = parseInput(evidenceInput, args);
      return findEvidence(context, coordinates, scope);
    },
    fieldUse: (_, __, context) => fieldUse(context),
    releases: (_, args, { db }) => listReleases(db, parseInput(releasesInput, args).client),
    tokens: (_, __, { db }) => listTokens(db),
  }),
  Mutation: {
    publishDocuments: (_, args, context) => publishDocuments(context, args),
    ...forReaders({
      publish: (_, args, context) => publish(context, args),
      rollback: (_, args, context) => rollback(context, args),
      unpublish: (_, args, context) => unpublish(context, args),
      retireDocuments: (_, args, context) => retireDocuments(context, args),
      createToken: (_, args, context) => createToken(context, args),
      revokeToken: (_, args, context) => revokeToken(context, args),
      reportUsage: (_, args, context) => reportUsage(context, args),
      recordOperations: (_, args, context) => recordOperations(context, args),
      describeGateway: (_, args, context) => describeGateway(context, args),
      checkOut: (_, args, { db }) =>
        deleteGateway(db, parseInput(checkOutInput, args).gateway).then(() => true),
    }),
  },
  Graph: {
    subgraphs: ({ revisions }) => revisions.filter(isPublished),
  },
};
