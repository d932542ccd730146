import type { Release } from '@orrery/registry';
import { Failure } from '@orrery/runtime/failure';
import { readDocumentManifest } from '@orrery/supergraph/manifest';
import { releaseLimits } from '@orrery/supergraph/registry';
import { requireRegistry } from '../registry/connect.ts';
import { asTable } from '../reports/table.ts';
import { moment } from '../reports/text.ts';

export type ReleaseName = Pick<Release, 'client' | 'version'>;

export async function publishDocuments(file: string, { client, version }: ReleaseName): Promise<void> {
  const registry = requireRegistry();
  const documents = readDocumentManifest(file).map(([id, body]) => ({ id, body }));
  if (
    documents.length > releaseLimits.documents ||
    Buffer.byteLength(JSON.stringify(documents)) > releaseLimits.bytes
  )
    throw new Failure(
      `${file} is past the limit on a release: ${releaseLimits.documents.toLocaleString('en')} documents, and ${releaseLimits.bytes / 1e6} MB.`,
    );
  const { isNew } = await registry.ask<{ isNew: boolean }>(
    `mutation ($client: String!, $version: String!, $documents: [DocumentInput!]!) {
      isNew: publishDocuments(client: $client, version: $version, documents: $documents)
    }`,
    { client, version, documents },
    AbortSignal.timeout(300_000),
  );
  const count = `${documents.length} document${documents.length === 1 ? '' : 's'}`;
  console.log(
    isNew
      ? `Published ${client} ${version}: ${count}.`
      : `Nothing changed: ${client} ${version} already has these ${count}.`,
  );
}

export async function listReleases({ client, json }: { client?: string; json?: boolean }): Promise<void> {
  const { releases } = await requireRegistry().ask<{ releases: Omit<Release, 'digest'>[] }>(
    'query ($client: String) { releases(client: $client) { client version documents by createdAt retiredAt } }',
    { client },
  );
  const rows = releases.map((each) => [
    each.client,
    each.version,
    String(each.documents),
    each.by,
    moment(each.createdAt),
    each.retiredAt ? moment(each.retiredAt) : '',
  ]);
  const heads = ['CLIENT', 'VERSION', 'DOCUMENTS', 'BY', 'PUBLISHED', 'RETIRED'];
  console.log(json ? JSON.stringify(releases, null, 2) : asTable([heads, ...rows]));
}

export async function retireRelease({ client, version }: ReleaseName): Promise<void> {
  await requireRegistry().ask(
    'mutation ($client: String!, $version: String!) { retireDocuments(client: $client, version: $version) { version } }',
    { client, version },
  );
  console.log(`Retired ${client} ${version}.`);
}
