import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type RunningGraph, runSql, tempDir, writeFiles } from '@orrery/testing';

const serviceFiles = (name: string) => ({
  [`services/${name}/schema.graphql`]: `type Query { ${name}: [String!] }\n`,
  [`services/${name}/migrations/0001-${name}.sql`]: `create table ${name} (title text not null);\n`,
  [`services/${name}/src/main.ts`]: `
    import { defineService, runService } from '@orrery/subgraph';

    const titles = async (db) => (await db.selectFrom('${name}').select('title').execute()).map((row) => row.title);
    await runService(
      defineService({
        name: '${name}',
        directory: new URL('..', import.meta.url),
        resolvers: { Query: { ${name}: (_, __, { db }) => titles(db) } },
        createLoaders: () => ({}),
        cache: true,
        insertDemoData: (db) => db.insertInto('${name}').values({ title: 'demo' }).execute(),
      }),
    );`,
});

/** A project that is quick to start and free to edit, with the services `books` and `films`. */
export async function createShop() {
  const cwd = await tempDir();
  const entries = ['books', 'films'].map(
    (name, index) => `  ${name}:
    routing_url: \${env.${name.toUpperCase()}_URL:-http://127.0.0.1:400${index + 1}/graphql}
    schema: { file: ../services/${name}/schema.graphql }\n`,
  );
  const files = {
    'package.json': '{ "type": "module" }',
    'infra/supergraph.yaml': `subgraphs:\n${entries.join('')}`,
    ...serviceFiles('books'),
    ...serviceFiles('films'),
  };
  writeFiles(cwd, files);
  mkdirSync(join(cwd, 'node_modules/@orrery'), { recursive: true });
  symlinkSync(
    join(import.meta.dirname, '../../packages/subgraph'),
    join(cwd, 'node_modules/@orrery/subgraph'),
  );
  return {
    cwd,
    env: { ORRERY_EXPLORER: 'off', ORRERY_RATE_LIMIT: 'off' },
    write: (path: string, text: string) => writeFiles(cwd, { [path]: text }),
    read: (path: string) => readFileSync(join(cwd, path), 'utf8'),
    remove: (path: string) => rmSync(join(cwd, path)),
  };
}

export type Shop = Awaited<ReturnType<typeof createShop>>;

/** As the superuser of a graph's embedded server. */
export function sqlIn({ dataDir, port }: RunningGraph, database: string, statement: string) {
  const password = readFileSync(join(dataDir, 'postgres/password'), 'utf8');
  return runSql(`postgres://postgres:${password}@127.0.0.1:${port + 18}/${database}`, statement);
}

/** Does something, and gives what `up` prints from then until the text that is expected. */
export async function outputAfter(graph: RunningGraph, act: () => unknown, expected: string) {
  const from = graph.output().length;
  await act();
  await graph.waitUntil(() => graph.output().includes(expected, from));
  return graph.output().slice(from);
}

/** The same, from the restart that `--watch` makes. A service that keeps failing may also start by itself before that. */
export async function restartAfter(
  graph: RunningGraph,
  name: string,
  act: () => unknown,
  expected = `${name} is ready again`,
) {
  const from = graph.output().length;
  await outputAfter(graph, act, `${name} has changed`);
  const restart = graph.output().indexOf(`${name} has changed`, from);
  await graph.waitUntil(() => graph.output().includes(expected, restart));
  return graph.output().slice(from);
}
