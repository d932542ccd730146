import { hash } from 'node:crypto';
import { ApiError, badInput, isAdmin, parseInput } from '@orrery/subgraph';
import { invalidDocuments } from '@orrery/supergraph/check';
import { maximumsIn } from '@orrery/supergraph/limits';
import type { Context } from '../context.ts';
import type { Db } from '../generated/tables.ts';
import { publishDocumentsInput, releaseInput } from '../inputs.ts';
import type { Document, Release } from '../models.ts';
import { describedGateways } from '../store/gateways.ts';
import * as store from '../store/releases.ts';
import { readGraph } from '../store/versions.ts';
import { requireReleaser } from './tokens.ts';

function distinctIds(documents: readonly Document[]): Document[] {
  const byId = new Map<string, string>();
  for (const { id, body } of documents) {
    if ((byId.get(id) ?? body) !== body)
      throw badInput([{ path: ['documents'], message: `Two texts have the id "${id}".` }]);
    byId.set(id, body);
  }
  return [...byId.keys()].toSorted().map((id) => ({ id, body: byId.get(id) ?? '' }));
}

async function requireValid(db: Db, documents: readonly Document[]): Promise<void> {
  const graph = await readGraph(db);
  if (!graph)
    throw new ApiError(
      'CONFLICT',
      'No subgraph has been published yet, so there is nothing to check the documents against.',
    );
  const known = (await describedGateways(db)).map(({ rules }) => rules.limits);
  const limits = known.length > 0 ? known : [maximumsIn({})];
  const problems = await invalidDocuments({ supergraph: graph.supergraph, documents, limits });
  if (problems.length === 0) return;
  const heading = `Refused, and nothing was published: ${problems.length} of ${documents.length} documents would fail on version ${graph.version} of the graph.`;
  throw new ApiError(
    'BAD_USER_INPUT',
    [heading, ...problems.slice(0, 20).map((fault) => fault.slice(0, 500).replaceAll(/\p{C}/gu, ' '))].join(
      '\n  ',
    ),
  );
}

/** Whether it is new. An app in the field cannot change, so neither can its release. */
export function publishDocuments({ db, state, caller }: Context, args: unknown): Promise<boolean> {
  const { client, version, documents: given } = parseInput(publishDocumentsInput, args);
  const by = requireReleaser(caller, client);
  const documents = distinctIds(given);
  const release = { client, version, by, digest: hash('sha256', JSON.stringify(documents)).slice(0, 32) };
  // In turn with changes of the graph, each of which has to see these documents or be seen by them.
  return state.inTurn(async () => {
    await requireValid(db, documents);
    return db.transaction().execute(async (transaction) => {
      await store.lockReleases(transaction);
      const stored = await store.findRelease(transaction, release);
      if (stored && !stored.retiredAt) {
        if (stored.digest === release.digest) return false;
        throw new ApiError(
          'CONFLICT',
          `${client} ${version} has been published with other documents. Give another version.`,
        );
      }
      // An old pipeline that runs again must not undo a retirement.
      if (stored && !isAdmin(caller))
        throw new ApiError(
          'CONFLICT',
          `${client} ${version} has been retired. Only the administrator can publish it again.`,
        );
      const clash = await store.findClash(transaction, documents);
      if (clash)
        throw new ApiError(
          'CONFLICT',
          `The id "${clash.id}" is that of another text in ${clash.client} ${clash.version}.`,
        );
      await store.saveRelease(transaction, release, documents);
      return true;
    });
  });
}

export function retireDocuments({ db }: Context, args: unknown): Promise<Release> {
  const name = parseInput(releaseInput, args);
  return db.transaction().execute(async (transaction) => {
    await store.lockReleases(transaction);
    const release = await store.findRelease(transaction, name);
    if (!release) throw new ApiError('NOT_FOUND', `There is no release ${name.version} of ${name.client}.`);
    if (!release.retiredAt) await store.markRetired(transaction, release);
    return (await store.findRelease(transaction, name)) ?? release;
  });
}

/** What gateways compare, to know whether to fetch the releases. */
export const editionOf = (digests: readonly string[]): string => hash('sha256', digests.join()).slice(0, 16);
