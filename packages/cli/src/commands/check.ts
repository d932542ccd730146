import { dirname, join } from 'node:path';
import type { Published } from '@orrery/registry';
import { Failure, loadGatewayKey } from '@orrery/runtime';
import {
  baselineOf,
  checkSupergraph,
  readBaseline,
  type Baseline,
  type Evidence,
  type FindEvidence,
} from '@orrery/supergraph/check';
import { listSubgraphs, readSupergraphConfig, type SubgraphConfig } from '@orrery/supergraph/config';
import { contractShape } from '@orrery/supergraph/contract';
import { callsInUse, type InUse } from '@orrery/supergraph/in-use';
import { maximumsIn } from '@orrery/supergraph/limits';
import { readNamedOperations } from '@orrery/supergraph/operations';
import type { RegistryClient } from '@orrery/supergraph/registry';
import { configModuleOf, operationsFolderOf } from '../environment.ts';
import { gatherSubgraphs } from '../generate/gather-subgraphs.ts';
import { checkNewMigrations, isAccepted } from '../project/new-migrations.ts';
import { requireProject, supergraphConfigFile, type Project } from '../project/project.ts';
import { withAskedSchemas } from '../project/saved-schemas.ts';
import { callsOf } from '../project/service-calls.ts';
import { listedServices, ownServices } from '../project/services.ts';
import { findRegistry } from '../registry/connect.ts';
import { proposedSchema } from '../registry/proposed-schema.ts';
import { reportAsMarkdown } from '../reports/markdown.ts';
import { reportAsText, type Report } from '../reports/text.ts';
import { warning } from '../terminal.ts';

export interface CheckOptions {
  schema?: string;
  remove?: boolean;
  against?: string;
  header?: Record<string, string>;
  operations?: string[];
  accept?: string[];
  since?: string;
  window?: number;
  json?: boolean;
  markdown?: boolean;
}

/** What a change is made to, and compared with. */
interface Ground {
  readonly subgraphs: SubgraphConfig[];
  readonly baseline: Baseline | undefined;
  readonly title: string;
}

async function fromFiles(
  project: Project,
  { against, header }: CheckOptions,
  registry?: RegistryClient,
): Promise<Ground> {
  const config = supergraphConfigFile(project);
  const listed = readSupergraphConfig(config, process.env, warning);
  const title = against ?? join(dirname(config), 'supergraph.graphql');
  const baseline = await readBaseline(title, { ...(registry?.serves(title) && registry.headers), ...header });
  return { subgraphs: listed, baseline, title };
}

async function fromRegistry(registry: RegistryClient): Promise<Ground> {
  const { graph } = await registry.ask<{
    graph: { version: number; supergraph: string; subgraphs: Published[] } | null;
  }>('{ graph { version supergraph subgraphs { name url sdl } } }');
  if (!graph) return { subgraphs: [], baseline: undefined, title: 'an empty registry' };
  return {
    subgraphs: graph.subgraphs.map(({ name, url, sdl }) => ({
      name,
      routingUrl: url,
      schema: { sdl, origin: 'the registry' },
    })),
    baseline: baselineOf(graph.supergraph, { isOurs: true }),
    title: `version ${graph.version} in the registry`,
  };
}

async function ownSubgraphs(project: Project, { operations }: CheckOptions): Promise<SubgraphConfig[]> {
  if (!process.env.ORRERY_CONFIG) requireProject(project, ', or name a subgraph');
  const config = supergraphConfigFile(project);
  const listed = listSubgraphs(config, warning);
  const services = new Set(listedServices(project, listed).map(({ name }) => name));
  if (services.size === 0 && operations) return [];
  if (services.size === 0)
    throw new Failure('Name the subgraph to check: this project has no service of its own.');
  return gatherSubgraphs(
    config,
    listed.filter(({ name }) => services.has(name)),
    { preferSaved: false },
  );
}

function evidenceFrom(registry: RegistryClient, windowS: number | undefined): FindEvidence {
  return async (coordinates, scope) => {
    // A registry of an earlier release is never asked with a scope, and knows neither argument.
    const scoped = Object.entries(scope).map(([name, value]) => `, ${name}: ${JSON.stringify(value)}`);
    const query = `query ($coordinates: [String!]!, $windowS: Int) {
      evidence(coordinates: $coordinates, windowS: $windowS${scoped.join('')}) { isEnough summary uses { coordinate client clientVersion operation count lastSeen } }
    }`;
    return (await registry.ask<{ evidence: Evidence }>(query, { coordinates, windowS })).evidence;
  };
}

async function inUseAt(registry: RegistryClient, windowS: number | undefined): Promise<InUse | undefined> {
  // Its GraphQL API says why it refuses a window, or the token.
  await evidenceFrom(registry, windowS)([], {});
  return registry.get<InUse>(`/operations?windowS=${windowS ?? ''}`, AbortSignal.timeout(120_000));
}

/** Notes that explain no verdict are asides, and go to standard error. */
function printAsText(report: Report, title: string, { hasVerdicts }: { hasVerdicts: boolean }): void {
  console.log(reportAsText(hasVerdicts ? report : { ...report, notes: [] }, title));
  if (!hasVerdicts) for (const note of report.notes) console.error(note);
}

export async function check(
  project: Project,
  name: string | undefined,
  options: CheckOptions,
): Promise<void> {
  const registry = findRegistry();
  const isLive = registry && !options.against;
  const { subgraphs, baseline, title } = isLive
    ? await fromRegistry(registry)
    : await fromFiles(project, options, registry);
  if (options.remove && !subgraphs.some((subgraph) => subgraph.name === name))
    throw new Failure(`There is no subgraph "${name}".`);

  const proposed = name === undefined && isLive ? await ownSubgraphs(project, options) : [];
  if (name !== undefined && !options.remove)
    proposed.push({
      name,
      routingUrl: `http://${encodeURIComponent(name)}`,
      schema: await proposedSchema(project, name, options.schema),
    });
  const others = subgraphs.filter(
    (other) => other.name !== name && !proposed.some((each) => each.name === other.name),
  );
  const isOtherGraph =
    !!isLive &&
    !listSubgraphs(supergraphConfigFile(project)).every((listed) =>
      subgraphs.some((each) => each.name === listed.name),
    );
  const operationsFolder = operationsFolderOf(project, { isOtherGraph });
  // Whoever has only installed the package has no migrations of their own.
  const services = (project.kind === 'demo' ? [] : ownServices(project)).filter(
    (each) => !options.remove && each.name === (name ?? each.name),
  );
  const { migrations, notes } = await checkNewMigrations(services, options);
  const all = [...(await withAskedSchemas(supergraphConfigFile(project), others)), ...proposed];
  const { report: ofSchema } = await checkSupergraph(all, baseline, {
    ...options,
    accept: options.accept?.filter(
      (each) => !migrations.some(({ coordinate }) => isAccepted(coordinate, [each])),
    ),
    limits: options.operations && maximumsIn(process.env),
    namedOperations: operationsFolder ? await readNamedOperations(operationsFolder) : [],
    findEvidence: registry && evidenceFrom(registry, options.window),
    inUse: registry && (await inUseAt(registry, options.window)),
    contract: await loadGatewayKey(configModuleOf(project, 'gateway'), 'contract', contractShape),
    calls: (isOtherGraph ? [] : all).flatMap((each) =>
      callsInUse(each.name, callsOf(project, each.name, each.schema) ?? {}, new Date().toISOString()),
    ),
  });
  const ok = ofSchema.ok && !migrations.some(({ fails }) => fails);
  const report = { ...ofSchema, ok, migrations, notes: [...ofSchema.notes, ...notes] };

  if (options.json) console.log(JSON.stringify(report, null, 2));
  else if (options.markdown) console.log(reportAsMarkdown(report, title));
  else printAsText(report, title, { hasVerdicts: registry !== undefined });
  const changes = [report.compositionErrors, report.breaking, report.dangerous, report.safe].flat();
  if (!registry && !options.against && !options.json && changes.length === 0)
    console.error(
      'If you have composed or generated since your change, the baseline has it too. Use --against.',
    );
  if (!report.ok) process.exitCode = 1;
}
