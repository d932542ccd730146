import {
  createDatabase,
  createTokenIssuer,
  freePorts,
  graphqlClient,
  holdLock,
  runSql,
  startHttpServer,
  startProcess,
  testServiceSecret,
} from '@orrery/testing';

/** Planets and satellites as real processes that a test can kill and start again. */
export async function startCatalogue() {
  const issuer = await createTokenIssuer();
  const keys = await startHttpServer((_, response) => response.end(JSON.stringify(issuer.publicKeys)));
  const databases = {
    planets: await createDatabase('planets'),
    satellites: await createDatabase('satellites'),
  };
  const ports = { planets: await freePorts(), satellites: await freePorts() };
  const urlOf = (name) => `http://127.0.0.1:${ports[name]}/graphql`;
  const shared = {
    ORRERY_DEMO_DATA: 'on',
    ORRERY_JWKS_URL: keys.origin,
    ORRERY_SERVICE_SECRET: testServiceSecret,
    ORRERY_SERVICE_TIMEOUT_MS: '30000',
    ORRERY_DATABASE_STATEMENT_TIMEOUT_MS: '30000',
    PLANETS_URL: urlOf('planets'),
    PLANETS_DATABASE_URL: databases.planets.url,
    SATELLITES_DATABASE_URL: databases.satellites.url,
  };
  const running = {};

  async function kill(name) {
    running[name]?.kill('SIGKILL');
    await running[name]?.exited;
  }

  async function start(name, env = {}) {
    await kill(name);
    running[name] = await startProcess(['serve', name], { port: ports[name], env: { ...shared, ...env } });
  }

  await Promise.all([start('planets'), start('satellites')]);
  const admin = await issuer.user('ADMIN');
  const sql = (name, statement) => runSql(databases[name].url, statement);
  return {
    start,
    kill,
    sql,
    urlOf,
    mutate: (name, field) => graphqlClient(urlOf(name)).request(`mutation { ${field} }`, admin),
    satellitesOf: async (id) =>
      (await sql('satellites', `select name from satellites where planet_id = ${id}`)).length,
    hold: (name, statement) => holdLock(databases[name].url, statement),
    async stop() {
      await Promise.all([kill('planets'), kill('satellites'), keys[Symbol.asyncDispose]()]);
      await Promise.all([databases.planets.drop(), databases.satellites.drop()]);
    },
  };
}
