import { dirname, join, resolve } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { CompositionFailure, readSupergraphConfig, type SubgraphConfig } from '@orrery/supergraph';
import { checkSupergraph, type CheckReport } from '@orrery/supergraph/check';
import { warning } from '../graph/report.ts';
import { supergraphConfigFile, type Project } from '../project/project.ts';

export interface CheckOptions {
  schema?: string;
  against?: string;
  operations?: string[];
  json?: boolean;
}

function propose(
  subgraphs: SubgraphConfig[],
  name: string | undefined,
  file: string | undefined,
): SubgraphConfig[] {
  if (name === undefined) return subgraphs;
  const listed = subgraphs.find((subgraph) => subgraph.name === name);
  if (file === undefined) {
    if (listed) return subgraphs;
    throw new Failure(
      `There is no subgraph "${name}". Choose from ${subgraphs.map((each) => each.name).join(', ')}, or give --schema.`,
    );
  }
  const proposed = {
    name,
    routingUrl: listed?.routingUrl ?? `http://${name}`,
    schema: { file: resolve(file) },
  };
  return [...subgraphs.filter((subgraph) => subgraph !== listed), proposed];
}

function describe(report: CheckReport, baseline: string): string {
  if (report.compositionErrors.length > 0) {
    return `${new CompositionFailure(report.compositionErrors).message}\n\nFailed: the subgraphs do not compose.`;
  }
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[`${title}:`, ...lines].join('\n  ')] : [];
  const changes = (kind: 'breaking' | 'dangerous' | 'safe'): string[] =>
    report[kind].map(({ coordinate, message }) => `${coordinate}: ${message.replaceAll(/\s+/g, ' ')}`);
  const operations = report.brokenOperations.map(
    ({ file, line, operation, reasons }) => `${file}:${line} ${operation}: ${reasons.join(' ')}`,
  );
  const counts = `${report.breaking.length} breaking, ${report.dangerous.length} dangerous and ${report.safe.length} safe changes`;
  return [
    ...section('Breaking', changes('breaking')),
    ...section('Dangerous', changes('dangerous')),
    ...section('Safe', changes('safe')),
    ...section('Operations that would break', operations),
    `${report.ok ? 'Passed' : 'Failed'}: ${counts} against ${baseline}.`,
  ].join('\n\n');
}

export async function check(
  project: Project,
  name: string | undefined,
  options: CheckOptions,
): Promise<void> {
  const config = supergraphConfigFile(project);
  const subgraphs = propose(readSupergraphConfig(config, process.env, warning), name, options.schema);
  const baseline = options.against ?? join(dirname(config), 'supergraph.graphql');
  const report = await checkSupergraph(subgraphs, baseline, options.operations ?? []);
  console.log(options.json ? JSON.stringify(report, null, 2) : describe(report, baseline));
  const changes = [report.compositionErrors, report.breaking, report.dangerous, report.safe].flat();
  if (!options.against && !options.json && changes.length === 0)
    console.error(
      'If you have composed or generated since your change, the baseline has it too. Use --against.',
    );
  if (!report.ok) process.exitCode = 1;
}
