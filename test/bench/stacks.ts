import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts } from '@orrery/testing';
import { configureGrafbase } from './peers/grafbase.ts';

const peer = (file) => join(import.meta.dirname, 'peers', file);
const urlAt = (port) => `http://127.0.0.1:${port}/graphql`;

/** A URL to measure, and the processes that serve it. */
export function stackOf({ url, gateway, subgraphs, postgres, databaseUrl }) {
  const pids = Object.entries({ gateway, ...subgraphs }).map(([name, { pid }]) => [name, pid]);
  return { url, pids: Object.fromEntries(pids), postgres: postgres.pid, databaseUrl };
}

async function startStockSubgraphs(lab, graph) {
  const first = await freePorts();
  const urls = Object.keys(graph.subgraphs).map((name, index) => [name, urlAt(first + index)]);
  const shared = {
    ...Object.fromEntries(urls.map(([name, url]) => [`${name.toUpperCase()}_URL`, url])),
    ORRERY_CACHE: 'off',
    ORRERY_JWKS_URL: new URL('/.well-known/jwks.json', graph.subgraphs.auth.url).href,
  };
  const started = urls.map(async ([name, url]) => {
    const env = {
      ...shared,
      ORRERY_PORT: new URL(url).port,
      [`${name.toUpperCase()}_DATABASE_URL`]: graph.databaseUrl(name),
    };
    return [name, await lab.start(`stock-${name}`, [peer('stock-subgraph.ts'), name], { url, env })];
  });
  return Object.fromEntries(await Promise.all(started));
}

/** The stock stack, on a graph's databases, and the other gateways, over its subgraphs. */
export async function startPeers(lab, graph, { hive, grafbase }) {
  const ours = join(graph.dataDir, 'supergraph.graphql');
  const stockSubgraphs = await startStockSubgraphs(lab, graph);
  const stock = join(lab.directory, 'stock.graphql');
  const repoint = (sdl, [name, { url }]) => sdl.replace(graph.subgraphs[name].url, url);
  writeFileSync(stock, Object.entries(stockSubgraphs).reduce(repoint, readFileSync(ours, 'utf8')));

  const ourUrls = JSON.stringify(
    Object.fromEntries(Object.entries(graph.subgraphs).map(([name, { url }]) => [name, url])),
  );
  const hiveArgs = (port) => [hive.bin, 'supergraph', ours, '--host', '127.0.0.1', '--port', port];
  const peers = {
    stock: { subgraphs: stockSubgraphs, args: (port) => [peer('stock-gateway.ts'), stock, port] },
    stockGateway: { args: (port) => [peer('stock-gateway.ts'), ours, port] },
    hive: { cwd: hive.cwd, args: hiveArgs },
    hiveCached: { cwd: hive.cwd, args: hiveArgs, env: { RESPONSE_CACHE: 'on' } },
    floor: { args: (port) => [peer('floor.ts'), ourUrls, port] },
    ...(grafbase && {
      native: {
        program: grafbase,
        cwd: configureGrafbase(lab.directory, graph.subgraphs),
        env: { HOME: lab.directory },
        args: (port) => ['dev', '--port', port],
      },
    }),
  };

  const stacks = {};
  for (const [name, { args, subgraphs = graph.subgraphs, ...options }] of Object.entries<any>(peers)) {
    const port = await freePorts();
    const gateway = await lab.start(name, args(String(port)), { url: urlAt(port), ...options });
    stacks[name] = stackOf({ ...graph, url: gateway.url, gateway, subgraphs });
  }
  return stacks;
}
