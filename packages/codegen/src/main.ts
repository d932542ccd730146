import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseEnv } from 'node:util';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile, writeFileAtomically } from '@orrery/runtime/files';
import { composeSupergraph, readSupergraphConfig } from '@orrery/supergraph';
import { callTypes } from './call-types.ts';
import { clientTypes } from './client-types.ts';
import { resolverTypes } from './resolver-types.ts';

const root = join(import.meta.dirname, '../../..');
const config = join(root, 'infra/supergraph.yaml');
const header = '// Written by `npm run generate`. Do not edit.\n';

/** Every generated file, by path. The environment is left out, so that each machine writes the same. */
async function generate(): Promise<Map<string, string>> {
  const subgraphs = readSupergraphConfig(config, {});
  const supergraph = await composeSupergraph(subgraphs);
  const files = new Map([[join(root, 'infra/supergraph.graphql'), supergraph]]);
  const examples = join(root, 'examples/clients/src');
  files.set(
    join(examples, 'generated/operations.ts'),
    header + (await clientTypes(join(examples, 'operations.graphql'), supergraph)),
  );
  const inCluster = readSupergraphConfig(
    config,
    parseEnv(readTextFile(join(root, 'infra/kubernetes/orrery.env'))),
  );
  files.set(join(root, 'infra/kubernetes/supergraph.graphql'), await composeSupergraph(inCluster));
  for (const { name } of subgraphs) {
    const service = join(root, 'services', name);
    if (!existsSync(service)) continue;
    files.set(join(service, 'src/generated/resolvers.ts'), header + (await resolverTypes(service)));
    const calls = await callTypes(service, subgraphs);
    if (calls) files.set(join(service, 'src/generated/calls.ts'), header + calls);
  }
  return files;
}

try {
  const stale = [...(await generate())].filter(
    ([file, text]) => !existsSync(file) || readTextFile(file) !== text,
  );
  if (process.argv.includes('--check') && stale.length > 0) {
    const names = stale.map(([file]) => relative(root, file)).join(', ');
    throw new Failure(`Out of date: ${names}. Run "npm run generate".`);
  }
  for (const [file, text] of stale) {
    await writeFileAtomically(file, text);
    console.log(`Wrote ${relative(root, file)}`);
  }
} catch (error) {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
}
