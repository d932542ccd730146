import { join } from 'node:path';
import { runCli } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { createCatalogue } from './catalogue.ts';
import { certify } from './certify.ts';
import { startPostgres, urlOf } from './postgres.ts';

const postgres = await startPostgres((folder) => {
  for (const name of ['ca', 'other-ca']) certify(folder, name);
  const signed = ['-CA', 'ca.crt', '-CAkey', 'ca.key'];
  certify(folder, 'server', ...signed, '-addext', 'subjectAltName=DNS:localhost');
  certify(folder, 'certified', ...signed);
  return {
    settings: `ssl = on\nssl_cert_file = '../server.crt'\nssl_key_file = '../server.key'\nssl_ca_file = '../ca.crt'\n`,
    rules: `hostssl all certified all cert
      hostssl all cleartext all password
      hostssl all trusted all trust
      hostnossl all notls all scram-sha-256
      hostssl all tls,either,guest all scram-sha-256
      hostnossl all either all scram-sha-256`,
  };
});
const plain = await startPostgres();
afterAll(() => Promise.all([postgres.stop(), plain.stop()]));
for (const role of ['tls', 'notls', 'either', 'certified', 'cleartext', 'trusted']) await postgres.add(role);
await postgres.sql("create role guest login password 'secret'");
await plain.add('tls');

const file = (name) => join(postgres.folder, name);
const at = (role, query) => urlOf(role, postgres, query && `?${query}`).replace('127.0.0.1', 'localhost');
const byAddress = (query) => urlOf('tls', postgres, `?${query}`);
const ca = `sslrootcert=${file('ca.crt')}`;

test.each([
  ['no sslmode', at('either'), true],
  ['no sslmode, where the role may not use TLS', at('notls'), false],
  ['sslmode=allow', at('tls', 'sslmode=allow'), true],
  ['sslmode=disable', at('either', 'sslmode=disable'), false],
  ['verify-ca by address', byAddress(`sslmode=verify-ca&${ca}`), true],
  ['require, with channel binding', at('tls', `sslmode=require&channel_binding=require&${ca}`), true],
  ["the system's CAs", at('tls', 'sslrootcert=system'), true, { SSL_CERT_FILE: file('ca.crt') }],
  [
    'a client certificate',
    at('certified', `sslcert=${file('certified.crt')}&sslkey=${file('certified.key')}`),
    true,
  ],
  ['a socket', `postgres://tls@/tls?host=${postgres.folder}&port=${postgres.port}&sslmode=require`, false],
])('a URL with %s works', async (name, url, isEncrypted, env) => {
  await using catalogue = await createCatalogue();
  const application = encodeURIComponent(name);
  const planets = await catalogue.serve('planets', {
    PLANETS_DATABASE_URL: `${url}${url.includes('?') ? '&' : '?'}application_name=${application}`,
    ...env,
  });
  expect(await planets.data('{ planet(id: 3) { name } }')).toEqual({ planet: { name: 'Earth' } });
  expect(
    await postgres.sql(
      `select distinct ssl from pg_stat_ssl join pg_stat_activity using (pid) where application_name = $$${name}$$`,
    ),
  ).toEqual([{ ssl: isEncrypted }]);
});

test.each([
  [at('tls', 'sslmode=require'), /certificate.*add sslrootcert=FILE/],
  [at('tls', 'sslrootcert=system'), /certificate.*add sslrootcert=FILE/],
  [at('tls', `sslmode=verify-full&sslrootcert=${file('other-ca.crt')}`), /add sslrootcert=FILE/],
  [byAddress(`sslmode=verify-full&${ca}`), /use a host name that the certificate lists/],
  [
    at('tls', 'sslmode=verify-full&sslrootcert=/absent.crt'),
    /sslrootcert must name a PEM file.*no such file/,
  ],
  [at('tls', 'sslrootcert=system&sslmode=prefer'), /sslrootcert=system needs sslmode=verify-full/],
  [urlOf('tls', plain, '?sslmode=require'), /turn TLS on at the server/],
  [urlOf('tls', plain, '?channel_binding=require'), /turn TLS on at the server/],
  [at('cleartext', 'channel_binding=require'), /channel_binding=require needs TLS and SCRAM/],
  [at('trusted', 'channel_binding=require'), /channel_binding=require needs TLS and SCRAM/],
  [at('tls', 'sslmode=disable'), /pg_hba.conf, or change sslmode/],
  [at('certified'), /give sslcert and sslkey/],
  [at('tls').replace(':secret', ''), /the server wants a password/],
  [at('guest').replace(/guest$/, 'postgres'), /permission denied for schema public; run GRANT/],
  [at('guest').replace(/guest$/, 'tls'), /permission denied/],
  [at('guest'), /"guest" does not exist; create it/],
  [at('tls', 'sslmode=verify_full'), /sslmode must be disable or/],
  [at('tls', 'gssencmode=require'), /gssencmode must be/],
  [at('tls', 'sslMode=verify-full'), /sslMode is not supported, and cannot safely be ignored/],
  [at('tls', 'require_auth=scram-sha-256'), /require_auth is not supported/],
  [at('tls', 'database=other'), /database is not supported/],
  [at('tls', 'sslaccept=strict'), /certificate.*add sslrootcert=FILE/],
  [at('tls').replace('secret', 'sec/ret'), /%2F/],
])('a fault is one line that says what to do (case %#)', async (url, message) => {
  const env = { PLANETS_DATABASE_URL: url, ORRERY_DATABASE_START_TIMEOUT_MS: '600000' };
  const { code, stderr } = await runCli(['serve', 'planets'], { env });
  expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
  expect(stderr).toMatch(/^planets: Cannot use the database in PLANETS_DATABASE_URL: (?!.*secret)/);
});
