import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codesOf, runCli, tempDir, testServiceSecret, transports } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { createCatalogue } from './catalogue.ts';
import { startPgBouncer, startPostgres, urlOf } from './postgres.ts';

const postgres = await startPostgres();
let made = 0;
const roles = Array.from({ length: 60 }, (_, n) => `role${n}`);
const pooler = await startPgBouncer(postgres, 'transaction', roles);
afterAll(() => pooler.stop().then(postgres.stop));

async function newRole() {
  const role = roles[made++];
  await postgres.add(role);
  return role;
}

const denials = {
  'no right': (signature) => `revoke execute on function ${signature} from public`,
  '0A000': (
    signature,
    type,
  ) => `create or replace function pg_catalog.${signature} returns ${type} language plpgsql
    as $$ begin raise feature_not_supported; end $$`,
};

describe.each(Object.entries(denials))('a server that answers with %s', (denial, deny) => {
  test.each([
    ['pg_current_wal_lsn()', 'pg_lsn', true],
    ['pg_walfile_name(lsn pg_lsn)', 'text', true],
    ['pg_backend_pid()', 'integer', true],
    ['pg_postmaster_start_time()', 'timestamptz', true],
    ['pg_current_snapshot()', 'pg_snapshot', true],
    ['pg_is_in_recovery()', 'boolean', false],
  ])('for %s still serves', async (signature, type, isMissed) => {
    const [ofAuth, ofPlanets] = [await newRole(), await newRole()];
    const name = signature.split('(')[0];
    // The server calls a built-in function by its number, so another has to take its name.
    const hide = denial === '0A000' ? `alter function ${signature} rename to hidden;` : '';
    for (const role of [ofAuth, ofPlanets]) await postgres.sql(hide + deny(signature, type), role);
    await using catalogue = await createCatalogue();
    const auth = await catalogue.serve('auth', { AUTH_DATABASE_URL: urlOf(ofAuth, postgres) });
    const planets = await catalogue.serve('planets', {
      PLANETS_DATABASE_URL: urlOf(ofPlanets, pooler),
      ORRERY_JWKS_URL: '',
    });
    using subscriber = transports.WebSocket(planets.url, 'subscription { latestPlanet { name } }');
    await subscriber.ready;

    const token = await auth.signIn('john_doe');
    const create =
      'mutation { createPlanet(name: "New", type: GAS_GIANT, details: { meanRadius: 1, mass: { number: 1, tenPower: 1 } }) { id } }';
    await planets.data(create, { token });
    await expect.poll(() => subscriber.events).toHaveLength(1);
    const feed = await fetch(new URL('/events?wait=false', planets.url), {
      headers: { authorization: `Bearer ${testServiceSecret}` },
    });
    expect((await feed.json()).events).toHaveLength(1);
    await postgres.sql('delete from sessions', ofAuth);
    await expect
      .poll(async () => codesOf(await planets.request(create, { token })))
      .toEqual(['UNAUTHENTICATED at createPlanet']);
    expect(auth.output().includes(`"function":"${name}","lost":`)).toBe(isMissed);
    expect(auth.output() + planets.output()).not.toContain('"level":"error"');
  });
});

describe("a provider's URL", () => {
  const schemasOf = async (role) =>
    (await postgres.sql("select schemaname from pg_tables where tablename = 'planets' order by 1", role)).map(
      ({ schemaname }) => schemaname,
    );

  async function serve(url) {
    await using catalogue = await createCatalogue();
    const planets = await catalogue.serve('planets', { PLANETS_DATABASE_URL: url });
    const { data } = await planets.createPlanet(crypto.randomUUID());
    await planets.stop();
    return { id: data.createPlanet.id, log: planets.output() };
  }

  test('works, with a warning of what is ignored', async () => {
    const query =
      'schema=public&pgbouncer=true&connection_limit=1&statement_timeout=5&supa=base-pooler.x&sslsni=0&target_session_attrs=standby';
    const { log } = await serve(urlOf(await newRole(), postgres, `?${query}`));
    expect(log).toContain(
      '"parameters":["connection_limit","statement_timeout","supa","sslsni","target_session_attrs"]',
    );
  });

  test.each([
    ['directly', postgres],
    ['through a pooler', pooler],
  ])('has its schema honoured %s, by a backup and a restore too', async (_, server) => {
    const [source, target] = [await newRole(), await newRole()];
    const url = urlOf(source, server, '?schema=My%20App');
    expect([(await serve(url)).id, (await serve(url)).id, await schemasOf(source)]).toEqual([
      '9',
      '10',
      ['My App'],
    ]);

    const cwd = await tempDir();
    mkdirSync(join(cwd, 'infra'));
    symlinkSync(join(import.meta.dirname, '../../services'), join(cwd, 'services'));
    writeFileSync(
      join(cwd, 'infra/supergraph.yaml'),
      'subgraphs: { planets: { routing_url: "http://planets", schema: { file: ../services/planets/schema.graphql } } }',
    );
    const other = urlOf(target, server, '?currentSchema=other');
    expect(await runCli(['backup', 'a.backup'], { cwd, env: { PLANETS_DATABASE_URL: url } })).toMatchObject({
      code: 0,
    });
    expect(
      await runCli(['restore', 'a.backup'], { cwd, env: { PLANETS_DATABASE_URL: other } }),
    ).toMatchObject({ code: 0 });
    expect([(await serve(other)).id, await schemasOf(target)]).toEqual(['11', ['other']]);
  });

  test('keeps the tables that the first release made beside its schema', async () => {
    const role = await newRole();
    await serve(urlOf(role, postgres));
    const { id, log } = await serve(urlOf(role, postgres, '?schema=app'));
    expect([id, await schemasOf(role)]).toEqual(['10', ['public']]);
    expect(log).toContain('the URL names the schema app, but the tables are in public');
  });
});

test('a full disk is an error in the log, and is counted', async () => {
  const role = await newRole();
  await using catalogue = await createCatalogue();
  const planets = await catalogue.serve('planets', { PLANETS_DATABASE_URL: urlOf(role, postgres) });
  const count = async () =>
    /^orrery_database_exhausted_total\{resource="disk".*\} (\d+)/m.exec(
      await (await fetch(`${planets.adminUrl}/metrics`)).text(),
    )[1];
  expect(await count()).toBe('0');
  await postgres.sql(
    `create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
     create trigger no_room before insert on planets execute function no_room()`,
    role,
  );
  for (const name of ['A', 'B'])
    expect(codesOf(await planets.createPlanet(name))).toEqual(['SUBGRAPH_UNAVAILABLE at createPlanet']);
  expect(await count()).toBe('2');
  await expect.poll(() => planets.output().match(/"level":"error".*disk is full/g)).toHaveLength(1);
});
