import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, graphqlClient, startGraph } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { ownFolder, startServer } from './programs.ts';

const path = (name) => join(import.meta.dirname, '../../infra/observability', name);
const read = (name) => readFileSync(path(name), 'utf8');
const alerts = parse(read('alerts.yml')).groups.flatMap(({ rules }) => rules.map(({ alert }) => alert));

test('promtool passes the tests of the rules, which have every alert fire', () => {
  expect(
    execFileSync('promtool', ['test', 'rules', path('alerts.test.yml')], { encoding: 'utf8' }),
  ).toContain('SUCCESS');
  const fired = parse(read('alerts.test.yml'))
    .tests.flatMap((each) => each.alert_rule_test)
    .filter((each) => each.exp_alerts);
  expect(new Set(fired.map(({ alertname }) => alertname))).toEqual(new Set(alerts));
});

test('a Prometheus that sets its own service label has data for every panel, and sees the processes die', async () => {
  const graph = await startGraph();
  onTestFinished(() => graph.stop());
  const { gateway, subgraphs } = await graph.status();
  const [folder, port] = [await ownFolder(), await freePorts()];
  const targets = Object.entries({ gateway, ...subgraphs }).map(([name, { adminUrl }]) => ({
    targets: [new URL(adminUrl).host],
    labels: { service: `mine-${name}` },
  }));
  const config = {
    global: { scrape_interval: '500ms', evaluation_interval: '500ms' },
    rule_files: ['alerts.yml'],
    scrape_configs: [{ job_name: 'graph', static_configs: targets }],
  };
  writeFileSync(join(folder, 'prometheus.yml'), JSON.stringify(config));
  copyFileSync(path('alerts.yml'), join(folder, 'alerts.yml'));
  const flags = [
    '--config.file=prometheus.yml',
    '--storage.tsdb.path=data',
    `--web.listen-address=127.0.0.1:${port}`,
  ];
  await using _prometheus = await startServer(folder, port, ['prometheus', ...flags]);
  async function ask(query) {
    const response = await fetch(`http://127.0.0.1:${port}/api/v1/query?${new URLSearchParams({ query })}`);
    return (await response.json()).data.result;
  }

  await graphqlClient(graph.url).data('{ totals { users planets satellites articles comments } }');
  for (const { expr } of JSON.parse(read('dashboard.json')).panels.flatMap((panel) => panel.targets))
    await expect.poll(() => ask(expr), { message: expr }).not.toEqual([]);
  await expect.poll(() => ask('up == 1')).toHaveLength(6);
  expect(await ask('ALERTS')).toEqual([]);

  await graph.stop();
  await expect.poll(() => ask('ALERTS{alertname="OrreryDown"}')).toHaveLength(6);
  await expect.poll(() => ask('ALERTS{alertname="OrreryGone"}')).toHaveLength(6);
});
