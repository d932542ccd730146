import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { printDeployment } from '../src/infra/deployment.ts';
import { infraEdits, renderInfra } from '../src/infra/infra-files.ts';

const auth = { name: 'auth', database: true, outside: false };
const books = { name: 'star-charts', database: true, outside: false };
const rates = { name: 'rates', database: false, outside: true };
const deploymentOf = (services) => ({ name: 'shop', volumePrefix: 'shop-', services, leaveAlone: [] });
const valueOf = (text) => parse(text, { merge: true });

async function projectWith(services, change = (text, _path) => text) {
  const root = await tempDir();
  const file = (path) => join(root, 'infra', path);
  function write(path, text) {
    mkdirSync(dirname(path), { recursive: true });
    if (text === null) rmSync(path);
    else writeFileSync(path, text);
  }
  for (const [path, text] of renderInfra(deploymentOf(services))) write(file(path), change(text, path));
  write(file('services.lock.json'), printDeployment(deploymentOf(services)));
  return {
    file,
    read: (path) => readFileSync(file(path), 'utf8'),
    follow: (next) => infraEdits({ root }, next).forEach((text, path) => write(path, text)),
  };
}

const changes = [
  [[], [auth, books, rates]],
  [[auth], [auth, books, rates]],
  [[auth, books, rates], [auth]],
  [[auth, books], []],
  [
    [auth, rates],
    [auth, { ...rates, outside: false }],
  ],
];

test.each(changes)(
  'files with a comment of their own go from %j to %j as if written anew',
  async (before, after) => {
    const { read, follow } = await projectWith(before, (text) => `# Ours.\n${text}`);
    follow(after);
    for (const [path, text] of renderInfra(deploymentOf(after))) {
      const isNew = !renderInfra(deploymentOf(before)).has(path);
      expect(read(path), path).toBe(isNew ? text : `# Ours.\n${text}`);
    }
  },
);

test.each(changes)(
  'a Compose file whose anchors were expanded goes from %j to %j too',
  async (before, after) => {
    const { read, follow } = await projectWith(before, (text, path) =>
      path.startsWith('docker')
        ? stringify(valueOf(text), { aliasDuplicateObjects: false, indent: 4 })
        : text,
    );
    follow(after);
    for (const path of ['docker-compose.yml', 'docker-compose.production.yml'])
      expect(valueOf(read(path))).toEqual(valueOf(renderInfra(deploymentOf(after)).get(path)));
  },
);

test('what the user added, changed or removed stays so', async () => {
  const { read, follow, file } = await projectWith([auth], (text) =>
    text
      .replace('127.0.0.1:4000:4000', '8080:4000')
      .replace(/\n {2}auth-db:\n( {4}.*\n)+/, '\n  redis: { image: redis } # For the rate limit.\n')
      .replace('AUTH_URL=http://orrery-auth', 'AUTH_URL=http://accounts'),
  );
  rmSync(file('kubernetes/secrets.example.yaml'));
  follow([auth, books]);
  const { services } = valueOf(read('docker-compose.yml'));
  expect(Object.keys(services).toSorted()).toEqual([
    'auth',
    'gateway',
    'redis',
    'registry',
    'registry-db',
    'star-charts',
    'star-charts-db',
    'tools',
  ]);
  expect(services.gateway).toMatchObject({
    ports: ['8080:4000'],
    environment: { STAR_CHARTS_URL: 'http://star-charts:4000/graphql' },
  });
  expect(read('docker-compose.yml')).toContain('# For the rate limit.');
  expect(read('kubernetes/orrery.env')).toMatch(/AUTH_URL=http:\/\/accounts.*\nSTAR_CHARTS_URL=/);
  expect(existsSync(file('kubernetes/secrets.example.yaml'))).toBe(false);
});

test("numbers stay as they were written, and Compose's other forms of lists and maps are followed", async () => {
  const numbers = 'x-mine: { mode: 0440, id: 1234567890123456789, ratio: 1.10, big: 1e3 }\n';
  const { read, follow } = await projectWith([auth], (text, path) => {
    if (path !== 'docker-compose.yml') return text;
    const compose = valueOf(text);
    compose.services.tools.networks = { graph: { aliases: ['tools'] }, 'auth-data': null };
    Object.assign(compose.services.gateway, { depends_on: ['auth'], environment: ['AUTH_URL=mine'] });
    return numbers + stringify(compose);
  });
  follow([books]);
  const { gateway, tools } = valueOf(read('docker-compose.yml')).services;
  expect([gateway.depends_on, gateway.environment, Object.keys(tools.networks)]).toEqual([
    ['star-charts'],
    ['STAR_CHARTS_URL=http://star-charts:4000/graphql'],
    ['graph', 'star-charts-data'],
  ]);
  expect(read('docker-compose.yml')).toContain(numbers);
});

test("a service that gains a database keeps the user's patch, and one that goes takes its folder along", async () => {
  const path = 'kubernetes/rates/kustomization.yaml';
  const { read, follow, file } = await projectWith([rates], (text, each) =>
    each === path ? `${text}                  - secretRef: { name: mine }\n` : text,
  );
  follow([{ ...rates, database: true }]);
  expect(valueOf(read(path)).patches.map(({ patch }) => /mine|op: add/.exec(patch)?.[0])).toEqual([
    'mine',
    'op: add',
  ]);
  follow([]);
  expect(existsSync(file(path))).toBe(false);
});

test('a file that is not YAML stops the whole update', async () => {
  const { follow, file } = await projectWith([auth], (text, path) =>
    path === 'kubernetes/kustomization.yaml' ? `${text}\tx` : text,
  );
  expect(() => follow([auth, books])).toThrow(
    /Cannot update .*kustomization\.yaml, so nothing was written: line \d+/,
  );
  expect(existsSync(file('kubernetes/star-charts'))).toBe(false);
});
