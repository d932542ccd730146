import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { graphqlClient, startGraph, tempDir } from '@orrery/testing';
import { onTestFinished } from 'vitest';
import { PATH, userIn } from './user.ts';

export const slow = 600_000;

export async function emptyFolder(name) {
  const folder = join(await tempDir(), name);
  mkdirSync(folder);
  return userIn(folder);
}

export async function start({ cwd }, ...args) {
  const graph = await startGraph({
    command: [join(cwd, 'node_modules/.bin/orrery')],
    cwd,
    args,
    env: { PATH },
    dataDir: join(cwd, '.orrery'),
  });
  onTestFinished(() => graph.stop());
  return { ...graphqlClient(graph.url), url: graph.url, output: graph.output };
}
