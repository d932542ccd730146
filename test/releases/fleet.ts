import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createDatabase, startProcess, tempDir, testServiceSecret } from '@orrery/testing';

export const subgraphs = ['auth', 'planets', 'satellites', 'articles', 'comments'];
/** In the order of docs/operators/upgrading.md. */
export const processes = [...subgraphs, 'registry', 'gateway'];
export const registryToken = 'the-administrator';

/** Each new connection goes to the replica that is current, as through a Kubernetes Service. */
async function startBalancer(currentPort) {
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect({ port: currentPort() ?? 1, host: '127.0.0.1', allowHalfOpen: true });
    client.on('error', () => upstream.destroy());
    upstream.on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, [Symbol.dispose]: () => void server.close() };
}

/** A new database for each process that has one, as settings. */
export async function newDatabases(stack) {
  const env = {};
  for (const name of [...subgraphs, 'registry'])
    env[`${name.toUpperCase()}_DATABASE_URL`] = stack.adopt(await createDatabase(name), ({ drop }) =>
      drop(),
    ).url;
  return env;
}

/** The whole graph, with each process behind an address that stays while its replicas come and go. */
export async function createFleet() {
  const stack = new AsyncDisposableStack();
  const [current, origins, started] = [{}, {}, []] as any;
  const [databases, mailFolder] = [await newDatabases(stack), await tempDir()];
  for (const name of processes)
    origins[name] = stack.use(await startBalancer(() => current[name]?.port)).origin;
  const shared = {
    ...databases,
    ...Object.fromEntries(subgraphs.map((name) => [`${name.toUpperCase()}_URL`, `${origins[name]}/graphql`])),
    ORRERY_DEMO_DATA: 'on',
    ORRERY_SERVICE_SECRET: testServiceSecret,
    ORRERY_REGISTRY_TOKEN: registryToken,
    ORRERY_MAIL_DIR: mailFolder,
    ORRERY_RATE_LIMIT: 'off',
    ORRERY_LOG_FORMAT: 'json',
  };
  const argsOf = (name) =>
    ({
      registry: ['registry', '--seed'],
      gateway: ['gateway', '--supergraph', `${origins.registry}/supergraph`],
    })[name] ?? ['serve', name];

  async function start(name, { command, env }) {
    const running = await startProcess(argsOf(name), { command, env: { ...shared, ...env } });
    started.push(stack.adopt(running, ({ stop }) => stop()));
    return running;
  }

  /** Starts a replica, sends new connections to it, and then stops the one before. */
  async function deploy(name, release) {
    const before = current[name];
    const running = await start(name, release);
    current[name] = running;
    if (before && (await before.stop()).code !== 0) throw new Error(before.output());
  }

  return Object.assign(stack, {
    url: `${origins.gateway}/graphql`,
    registryUrl: `${origins.registry}/graphql`,
    databases,
    mailFolder,
    start,
    deploy,
    urlOf: (name) => `${origins[name]}/graphql`,
    /** Of every process so far. */
    logLines: () => started.flatMap(({ output }) => output().split('\n')),
  });
}
