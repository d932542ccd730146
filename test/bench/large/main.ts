// Real schemas beside stock Apollo Gateway: npm run bench:large -- [--only github-10,shopify] [--json FILE]. Linux only.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { executeSync, parse } from 'graphql';
import { round } from '../process-stats.ts';
import { createLab, root } from '../processes.ts';
import { applications, readApplication } from './applications.ts';
import { resolverFor, withVariables } from './data.ts';
import { generatedQueries } from './generate.ts';
import { startSplit } from './graph.ts';
import { measure, startCpuMs, withinStocksReach } from './measure.ts';

// With no file, or `-`, the JSON takes standard output.
const args = process.argv
  .slice(2)
  .flatMap((arg, at, all) => (arg === '--json' && !/^(-$|[^-])/.test(all[at + 1] ?? '') ? [arg, '-'] : arg));
const { values: options } = parseArgs({
  args,
  options: { json: { type: 'string' }, only: { type: 'string' } },
});
const output = options.json === '-' ? new console.Console(process.stderr) : console;

const manifest = readFileSync(join(root, 'infra/kubernetes/process/deployment.yaml'), 'utf8');
const targets = {
  wrong: 0,
  reloadBlockVsStock: 0.2,
  planningBlockMs: 100,
  startCpuVsStock: 1.2,
  memoryVsStock: 1,
  peakMb: Number(/limits: \{ memory: (\d+)Mi/.exec(manifest)[1]),
  passCpuVsStock: 0.6,
};

function operationsFor(schema, queries) {
  const fieldResolver = resolverFor(schema);
  return queries.map((query) => {
    const request = withVariables(schema, query);
    const truth = executeSync({
      schema,
      document: parse(query),
      variableValues: request.variables,
      fieldResolver,
    });
    if (truth.errors) throw new Error(`graphql-js has no clean answer: ${truth.errors[0].message}\n${query}`);
    return { request, truth: JSON.stringify(truth) };
  });
}

const rounded = ({ wrong, ...figures }) => ({
  wrong: wrong.length,
  ...Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, round(value, 0)])),
});

await using lab = await createLab();
const graphs = {};
for (const [application, read] of Object.entries(applications)) {
  const isWanted = (count) =>
    !options.only ||
    options.only.split(',').some((name) => [application, `${application}-${count}`].includes(name));
  const counts = [10, 100].filter(isWanted);
  if (counts.length === 0) continue;
  const { schema, queries, invalid } = await readApplication(read());
  const generated = generatedQueries(schema);
  const operations = operationsFor(schema, [...queries, ...generated]);

  for (const count of counts) {
    const name = `${application}-${count}`;
    await using graph = await startSplit(lab, name, schema, count);
    const shared = await withinStocksReach(lab, graph, operations);
    const [ourStart, stocksStart] = await startCpuMs(lab, graph);
    const ours = { ...(await measure(lab, 'orrery', graph, operations, shared)), startCpuMs: ourStart };
    const stock = { ...(await measure(lab, 'stock', graph, shared, shared)), startCpuMs: stocksStart };
    for (const { operation, answer } of ours.wrong.slice(0, 5))
      output.log(`${name}: ${operation.request.query.slice(0, 100)}\n  gave ${answer.slice(0, 300)}`);
    graphs[name] = {
      size: {
        types: Object.keys(schema.getTypeMap()).length,
        supergraphKb: round(graph.supergraph.length / 1024, 0),
        real: queries.length,
        invalid,
        generated: generated.length,
        beyondStock: operations.length - shared.length,
      },
      orrery: rounded(ours),
      stock: rounded(stock),
      results: {
        wrong: ours.wrong.length,
        reloadBlockVsStock: round(ours.reloadBlockMs / stock.reloadBlockMs),
        planningBlockMs: round(ours.planningBlockMs, 0),
        startCpuVsStock: round(ours.startCpuMs / stock.startCpuMs),
        memoryVsStock: round(ours.peakMb / stock.peakMb),
        peakMb: round(ours.peakMb, 0),
        passCpuVsStock: round(ours.passCpuMs / stock.passCpuMs),
      },
    };
    output.log(name, graphs[name].size);
    output.table({ orrery: graphs[name].orrery, stock: graphs[name].stock });
  }
}
if (Object.keys(graphs).length === 0)
  throw new Error(`--only names none of ${Object.keys(applications).join(', ')}.`);

const results = Object.entries(graphs).map(([name, graph]) => [name, graph.results]);
output.table({ 'at most': targets, ...Object.fromEntries(results) });
const missed = results.flatMap(([name, figures]) =>
  Object.keys(targets).flatMap((target) => (figures[target] <= targets[target] ? [] : `${name} ${target}`)),
);
output.log(missed.length > 0 ? `Missed: ${missed.join('; ')}.` : 'Every target is met.');
const json = `${JSON.stringify({ targets, graphs, missed }, null, 2)}\n`;
if (options.json === '-') process.stdout.write(json);
else if (options.json) writeFileSync(options.json, json);
process.exitCode = Number(missed.length > 0);
