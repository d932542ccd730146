import { dirname, resolve } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import type { Environment } from '@orrery/runtime/settings';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';

export type SchemaSource =
  | { readonly file: string }
  | { readonly url: string; readonly headers: Readonly<Record<string, string>> }
  | { readonly sdl: string; readonly origin?: string };

export interface SubgraphConfig {
  readonly name: string;
  readonly routingUrl: string;
  readonly schema: SchemaSource;
}

/** Rover's format, with `${env.NAME}` and `${env.NAME:-default}` expanded. */
function configFormat(directory: string, env: Environment): z.ZodType<SubgraphConfig[]> {
  const text = z.string('must be text').transform((template, context) =>
    template.replaceAll(
      /\$\{env\.(\w+)(?::-([^}]*))?\}/g,
      (_, name: string, fallback: string | undefined) => {
        const value = env[name] || fallback;
        if (value === undefined) context.addIssue(`needs the environment variable ${name}, which is not set`);
        return value ?? '';
      },
    ),
  );
  const url = text.pipe(z.url({ protocol: /^https?$/, error: 'must be an http or https URL' }));

  const subgraph = z
    .object(
      {
        routing_url: url.optional(),
        schema: z.object(
          {
            file: text.optional(),
            subgraph_url: url.optional(),
            introspection_headers: z.record(z.string(), text).default({}),
            sdl: z.string('must be text').optional(),
          },
          'must have a file, a subgraph_url or an sdl',
        ),
      },
      'must have a routing_url and a schema',
    )
    .transform(({ routing_url, schema: { file, subgraph_url, introspection_headers, sdl } }, context) => {
      const routingUrl = routing_url ?? subgraph_url;
      const [schema, ...others]: SchemaSource[] = [
        ...(file === undefined ? [] : [{ file: resolve(directory, file) }]),
        ...(subgraph_url === undefined ? [] : [{ url: subgraph_url, headers: introspection_headers }]),
        ...(sdl === undefined ? [] : [{ sdl }]),
      ];
      if (routingUrl && schema && others.length === 0) return { routingUrl, schema };
      context.addIssue(
        'must have a routing_url, and a schema with exactly one of file, subgraph_url and sdl',
      );
      return z.NEVER;
    });

  const subgraphs = z
    .record(z.string(), subgraph, 'must list the subgraphs by name')
    .refine((byName) => Object.keys(byName).length > 0, 'must list at least one subgraph');
  return z
    .object({ subgraphs }, 'must have a "subgraphs" section')
    .transform((config) => Object.entries(config.subgraphs).map(([name, entry]) => ({ name, ...entry })));
}

/** The subgraphs that a `supergraph.yaml` lists, in its order. Every fault is named with its line. */
export function readSupergraphConfig(file: string, env: Environment): SubgraphConfig[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(readTextFile(file), { lineCounter, prettyErrors: false });
  const at = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;

  function offsetOf(path: PropertyKey[]): number {
    const node: unknown = document.getIn(path, true);
    if (isNode(node) && node.range) return node.range[0];
    return path.length === 0 ? 0 : offsetOf(path.slice(0, -1));
  }

  const [syntaxError] = document.errors;
  if (syntaxError) throw new Failure(`${at(syntaxError.pos[0])}: ${syntaxError.message}`);
  const result = configFormat(dirname(file), env).safeParse(document.toJS());
  if (result.success) return result.data;
  const faults = result.error.issues.map(
    ({ path, message }) => `${at(offsetOf(path))}: ${path.join('.') || 'the file'} ${message}`,
  );
  throw new Failure(faults.join('\n'));
}
