import { join } from 'node:path';
import { writeFileAtomically } from '@orrery/runtime';
import { composeSupergraph } from '@orrery/supergraph';
import { graphqlClient, type GraphqlClient } from './client.ts';
import { startProcess, type RunningProcess } from './process.ts';
import { testServiceSecret } from './subgraph.ts';
import { tempDir } from './temp-dir.ts';

export type SubgraphsByName = Readonly<Record<string, { readonly url: string; readonly sdl: string }>>;

export interface TestGateway extends RunningProcess, GraphqlClient, AsyncDisposable {
  /** The supergraph file that it follows. */
  readonly file: string;
}

export function supergraphOf(subgraphs: SubgraphsByName): Promise<string> {
  return composeSupergraph(
    Object.entries(subgraphs).map(([name, { url, sdl }]) => ({ name, routingUrl: url, schema: { sdl } })),
  );
}

/** Runs `orrery gateway` as a real process over these subgraphs, with the rate limit off unless `env` sets one. */
export async function startGatewayOver(
  subgraphs: SubgraphsByName,
  env: Record<string, string> = {},
): Promise<TestGateway> {
  const file = join(await tempDir(), 'supergraph.graphql');
  await writeFileAtomically(file, await supergraphOf(subgraphs));
  const gateway = await startProcess(['gateway', '--supergraph', file], {
    env: { ORRERY_RATE_LIMIT: 'off', ORRERY_SERVICE_SECRET: testServiceSecret, ...env },
  });
  return {
    ...gateway,
    ...graphqlClient(gateway.url),
    file,
    [Symbol.asyncDispose]: async () => void (await gateway.stop()),
  };
}
