import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createDatabase,
  createTokenIssuer,
  graphqlClient,
  startGatewayOver,
  startHttpServer,
  startLoad,
  startProcess,
  startSubgraph,
  supergraphOf,
  tempDir,
} from '@orrery/testing';
import { sql } from 'kysely';
import { afterAll, expect, test } from 'vitest';
import { service } from '../../services/planets/src/service.ts';

const database = await createDatabase('planets');
const issuer = await createTokenIssuer();
const keys = await startHttpServer((_, response) => response.end(JSON.stringify(issuer.publicKeys)));
const admin = await issuer.user('ADMIN');
const env = { PLANETS_DATABASE_URL: database.url, ORRERY_JWKS_URL: keys.origin, ORRERY_DEMO_DATA: 'on' };
const startOldVersion = () => startProcess(['serve', 'planets'], { env });
const replicas = await Promise.all([startOldVersion(), startOldVersion()]);
afterAll(async () => {
  await Promise.all([...replicas.map(({ stop }) => stop()), keys[Symbol.asyncDispose]()]);
  await database.drop();
});

const oldSdl = await readFile(new URL('schema.graphql', service.directory), 'utf8');
const newSdl = `${oldSdl}\nextend type Planet { hasRings: Boolean }`;

/** The planets service with one more column and field. */
async function newVersion() {
  const directory = await tempDir();
  await cp(new URL('migrations', service.directory), join(directory, 'migrations'), { recursive: true });
  await writeFile(
    join(directory, 'migrations/9000-rings.sql'),
    'alter table planets add has_rings boolean not null default false; update planets set has_rings = id > 4',
  );
  await writeFile(join(directory, 'schema.graphql'), newSdl);
  const hasRings = async ({ id }, _, { db }) =>
    (await sql`select has_rings from planets where id = ${id}`.execute(db)).rows[0].has_rings;
  return {
    ...service,
    directory: pathToFileURL(`${directory}/`),
    resolvers: { ...service.resolvers, Planet: { ...service.resolvers.Planet, hasRings } },
  };
}

test('two replicas start together on an empty database', async () => {
  for (const { url } of replicas)
    expect(await graphqlClient(url).data('{ totals { planets } }')).toEqual({ totals: { planets: 8 } });
});

test('a subgraph is replaced by a version with a new field under load, with no failed request', async () => {
  await using gateway = await startGatewayOver({ planets: { url: replicas[0].url, sdl: oldSdl } });
  const read = () => gateway.request('{ planets { name details { mass } } }');
  const load = startLoad(read, read, () =>
    gateway.request('mutation { updatePlanet(id: 1, input: { name: "Mercury" }) { name } }', admin),
  );
  await load.progress(20);

  await using next = await startSubgraph(await newVersion(), {
    databaseUrl: database.url,
    env: { ...env, ORRERY_LOG_LEVEL: 'warn' },
  });
  await load.progress(20);
  await writeFile(gateway.file, await supergraphOf({ planets: { url: next.url, sdl: newSdl } }));
  await expect
    .poll(async () => (await gateway.request('{ planet(id: 6) { hasRings } }')).data)
    .toEqual({ planet: { hasRings: true } });
  await replicas[0].stop();
  await load.progress(20);
  expect(await load.stop()).toEqual([]);
});

test('the older version still starts, reads and writes on the database that the newer one has extended', async () => {
  const rolledBack = await startOldVersion();
  replicas.push(rolledBack);
  const create =
    'createPlanet(name: "Pluto", type: DWARF_PLANET, details: { meanRadius: 1188, mass: { number: 1.3, tenPower: 22 } }) { id }';
  expect(await graphqlClient(rolledBack.url).data(`mutation { ${create} }`, admin)).toEqual({
    createPlanet: { id: '9' },
  });
});
