import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freePorts, graphqlClient, startPlainSubgraph, supergraphOf, tempDir } from '@orrery/testing';
import { vi } from 'vitest';
import { startGateway } from '../src/start-gateway.ts';

const folder = await tempDir();

/** A gateway in this process, which starts much sooner than one of its own. */
export async function gatewayOf(supergraph, env = {}, logDestination = process.stdout) {
  const file = join(folder, `${crypto.randomUUID()}.graphql`);
  await writeFile(file, supergraph);
  const adminPort = await freePorts();
  const gateway = await startGateway(
    {
      ORRERY_PORT: '0',
      ORRERY_ADMIN_PORT: String(adminPort),
      ORRERY_SUPERGRAPH: file,
      ORRERY_LAST_GOOD_SUPERGRAPH: 'off',
      ORRERY_RATE_LIMIT: 'off',
      ORRERY_LOG_LEVEL: 'error',
      ...env,
    },
    { logDestination },
  );
  await vi.waitUntil(async () => (await fetch(new URL('/readyz', gateway.url))).ok, {
    interval: 5,
    timeout: 30_000,
  });
  /** The value of the first series whose line starts so. */
  async function metric(start) {
    const lines = (await (await fetch(`http://127.0.0.1:${adminPort}/metrics`)).text()).split('\n');
    return Number(
      lines
        .find((line) => line.startsWith(start))
        ?.split(' ')
        .at(-1) ?? 0,
    );
  }
  return {
    metric,
    plansMade: () => metric('orrery_query_planning_duration_seconds_count'),
    ...graphqlClient(gateway.url),
    url: gateway.url,
    file,
    [Symbol.asyncDispose]: () => gateway[Symbol.asyncDispose](),
  };
}

/** The setting for a configuration whose hooks are a test's own functions. */
export async function configured(config) {
  const name = crypto.randomUUID();
  globalThis[name] = config;
  await writeFile(join(folder, `${name}.mjs`), `export default globalThis['${name}'];`);
  return { ORRERY_GATEWAY_CONFIG: join(folder, `${name}.mjs`) };
}

/** Plain subgraphs from `{ name: [sdl, resolvers] }`, and a gateway over them with each executor. */
export async function startFederation(definitions, env = {}) {
  await using stack = new AsyncDisposableStack();
  const subgraphs = {};
  for (const [name, [sdl, resolvers]] of Object.entries(definitions))
    subgraphs[name] = stack.use(await startPlainSubgraph(sdl, resolvers));
  const supergraph = await supergraphOf(subgraphs);
  const compiled = stack.use(await gatewayOf(supergraph, env));
  const reference = stack.use(await gatewayOf(supergraph, { ...env, ORRERY_EXECUTOR: 'reference' }));
  return Object.assign(stack.move(), {
    subgraphs,
    supergraph,
    gateway: compiled,
    gateways: [compiled, reference],
    /** All that the subgraphs were asked since the last time. */
    takeCalls: () =>
      Object.entries(subgraphs).flatMap(([name, { calls }]) =>
        calls.splice(0).map((call) => ({ name, ...call })),
      ),
  });
}
