import type { Outcome } from '@orrery/registry';
import { Failure } from '@orrery/runtime/failure';
import { loadSchema } from '@orrery/supergraph';
import type { Project } from '../project/project.ts';
import { callsOf } from '../project/service-calls.ts';
import { awaitGateways } from '../registry/await-gateways.ts';
import { isCurrent, requireRegistry } from '../registry/connect.ts';
import { proposedSchema } from '../registry/proposed-schema.ts';
import { countsOf, reportSections, whyNoGraph } from '../reports/text.ts';

/** What publishing, rolling back and removing have in common. */
export interface ChangeOptions {
  accept?: string[];
  window?: number;
  ask?: boolean;
  header?: Record<string, string>;
  allowLoopback?: boolean;
  author?: string;
  message?: string;
  wait?: boolean;
  timeout: number;
  json?: boolean;
}

export interface PublishOptions extends ChangeOptions {
  schema?: string;
  served?: boolean;
  url?: string;
}

const maxSchemaLength = 2_000_000;

function describe({ status, version, report }: Outcome, name: string): string {
  if (!report) return `Nothing changed: version ${version} already has ${name} so.`;
  const refusal =
    report.compositionErrors.length > 0
      ? whyNoGraph(report)
      : `${countsOf(report)} against version ${version}`;
  const ending =
    status === 'PUBLISHED'
      ? `Published version ${version}: ${countsOf(report)}.`
      : `Refused, and nothing was published: ${refusal}.`;
  return [...reportSections(report), ending].join('\n\n');
}

const mutations = {
  publish: `mutation ($subgraph: String!, $url: String, $sdl: String, $origin: String, $calls: JSON, $options: Options!) {
    outcome: publish(subgraph: $subgraph, url: $url, sdl: $sdl, origin: $origin, calls: $calls, options: $options) { status version report }
  }`,
  rollback: `mutation ($subgraph: String!, $to: Int, $options: Options!) {
    outcome: rollback(subgraph: $subgraph, to: $to, options: $options) { status version report }
  }`,
  unpublish: `mutation ($subgraph: String!, $options: Options!) {
    outcome: unpublish(subgraph: $subgraph, options: $options) { status version report }
  }`,
};

async function change(
  action: keyof typeof mutations,
  name: string,
  variables: object,
  given: ChangeOptions,
): Promise<void> {
  const registry = requireRegistry();
  const { accept, window: windowS, ask, header: headers, allowLoopback, author, message } = given;
  const { outcome } = await registry.ask<{ outcome: Outcome }>(
    action !== 'publish' || (await isCurrent(registry))
      ? mutations[action]
      : mutations[action].replaceAll(/(\$calls: JSON|calls: \$calls),/g, ''),
    {
      ...variables,
      subgraph: name,
      options: { accept, windowS, ask, headers, allowLoopback, author, message },
    },
    AbortSignal.timeout(300_000),
  );
  console.log(given.json ? JSON.stringify(outcome, null, 2) : describe(outcome, name));
  if (outcome.status === 'REFUSED') process.exitCode = 1;
  if (outcome.status === 'REFUSED' || !given.wait) return;
  const count = await awaitGateways(registry, outcome.version ?? 0, given.timeout);
  (given.json ? console.error : console.log)(
    count === 0 ? 'No gateway follows the registry.' : `Every gateway serves it (${count}).`,
  );
}

export async function publish(project: Project, name: string, options: PublishOptions): Promise<void> {
  requireRegistry();
  const schema = options.served ? undefined : await proposedSchema(project, name, options.schema);
  const source = schema && (await loadSchema({ name, schema }));
  if (source && source.body.length > maxSchemaLength)
    throw new Failure(
      `${source.name} has more than ${maxSchemaLength.toLocaleString('en')} characters, which is the registry's limit.`,
    );
  const calls = callsOf(project, name, schema);
  await change(
    'publish',
    name,
    { url: options.url, sdl: source?.body, origin: source?.name, calls },
    options,
  );
}

export function rollback(name: string, options: ChangeOptions & { to?: number }): Promise<void> {
  return change('rollback', name, { to: options.to }, options);
}

export function unpublish(name: string, options: ChangeOptions): Promise<void> {
  return change('unpublish', name, {}, options);
}
