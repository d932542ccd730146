import { graphqlClient } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { slow } from '../packaging/project.ts';
import { addRates, managers, workspaceFor } from '../packaging/workspace.ts';
import { composeIn } from './docker.ts';

test('a member of a workspace runs with hoisted packages and a sibling', { timeout: slow }, async () => {
  const { workspace, graph } = await workspaceFor(managers.npm);
  await workspace.run('npm', 'install', '--offline').catch(() => workspace.run('npm', 'install'));
  await graph.orrery('init', '--no-install');
  graph.edit('infra/docker-compose.yml', (text) => text.replace('127.0.0.1:4000:', '127.0.0.1:4300:'));
  await addRates(graph);

  const compose = composeIn(graph.cwd, 'workspacetest')(['docker-compose.yml']);
  onTestFinished(() => compose('down', '--volumes', '--rmi', 'local'), slow);
  await compose('up', '--detach', '--build');
  const client = graphqlClient('http://127.0.0.1:4300/graphql');
  await expect
    .poll(() => client.data('{ rate(id: 1) { title } }').catch(String))
    .toEqual({ rate: { title: '1m' } });
});
