import { dirname } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import type { Environment } from '@orrery/runtime/settings';
import { z } from 'zod';
import { expand, expandInSchema, variablesOf } from './expand.ts';
import { findSchemaFile } from './find-schema-file.ts';
import { readYaml, type Path, type YamlFile } from './read-yaml.ts';
import { strayKeys } from './stray-keys.ts';

export type SchemaSource =
  | { readonly file: string }
  | { readonly url: string; readonly headers: Readonly<Record<string, string>> }
  | { readonly sdl: string; readonly origin?: string };

/** An entry whose variables are expanded only on demand, so that a command needs only those that it uses. */
export interface ListedSubgraph {
  readonly name: string;
  /** The variables that its URL is made from. */
  readonly urlVariables: readonly string[];
  /** Whether its schema comes from asking it. */
  readonly isAsked: boolean;
  /** Its schema's file, with no variable expanded. */
  readonly schemaFile: string | undefined;
  readonly routingUrl: (env: Environment) => string;
  readonly schema: (env: Environment) => SchemaSource;
}

const text = z.string('must be text');

const schemaFormat = z.object(
  {
    file: text.optional(),
    subgraph_url: text.optional(),
    introspection_headers: z
      .record(z.string(), z.union([text, z.number(), z.boolean()], 'must be text'))
      .nullish(),
    sdl: text.optional(),
    graphref: z
      .never(
        'names a graph in GraphOS, which Orrery does not read. Give a subgraph_url, or a file from "rover subgraph fetch"',
      )
      .optional(),
  },
  'must have a file, a subgraph_url or an sdl',
);

const entryFormat = z
  .object({ routing_url: text.nullish(), schema: schemaFormat }, 'must have a routing_url and a schema')
  .refine(
    ({ routing_url, schema: { file, subgraph_url, sdl } }) =>
      (routing_url ?? subgraph_url) &&
      [file, subgraph_url, sdl].filter((source) => source !== undefined).length === 1,
    'must have a routing_url, and a schema with exactly one of file, subgraph_url and sdl',
  );

const configFormat = z.object(
  { subgraphs: z.record(z.string(), entryFormat, 'must list the subgraphs by name').nullable() },
  'must have a "subgraphs" section',
);

function requireUrl(url: string): string {
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url;
  throw new Failure('must be an http or https URL');
}

function listed(
  name: string,
  entry: z.output<typeof entryFormat>,
  directory: string,
  at: YamlFile['at'],
): ListedSubgraph {
  const { file, subgraph_url, introspection_headers, sdl = '' } = entry.schema;
  const urlPath = entry.routing_url ? ['routing_url'] : ['schema', 'subgraph_url'];
  const urlTemplate = entry.routing_url ?? subgraph_url ?? '';

  function located(path: Path, read: () => string): string {
    try {
      return read();
    } catch (error) {
      throw new Failure(`${at(['subgraphs', name, ...path])} ${reasonOf(error)}`);
    }
  }

  return {
    name,
    urlVariables: variablesOf(urlTemplate),
    isAsked: subgraph_url !== undefined,
    schemaFile: file && findSchemaFile(directory, file),
    routingUrl: (env) => located(urlPath, () => requireUrl(expand(urlTemplate, { env, directory }))),
    schema(env): SchemaSource {
      const around = { env, directory };
      if (file !== undefined)
        return {
          file: findSchemaFile(
            directory,
            located(['schema', 'file'], () => expand(file, around)),
          ),
        };
      if (subgraph_url === undefined)
        return { sdl: located(['schema', 'sdl'], () => expandInSchema(sdl, around)) };
      const url = located(['schema', 'subgraph_url'], () => requireUrl(expand(subgraph_url, around)));
      const headers = Object.entries(introspection_headers ?? {}).map(([header, value]) => [
        header,
        located(['schema', 'introspection_headers', header], () => expand(String(value), around)),
      ]);
      return { url, headers: Object.fromEntries(headers) };
    },
  };
}

/** The entries of a `supergraph.yaml` in Rover's format, in its order. Every fault is named with its line. */
export function listSubgraphs(file: string, warn?: (warning: string) => void): ListedSubgraph[] {
  const { value, at } = readYaml(file);
  const describe = ({ path, message }: { path: Path; message: string }): string => `${at(path)} ${message}`;
  const strays = strayKeys(value);
  const mistyped = strays.filter(({ isFault }) => isFault);
  if (mistyped.length > 0) throw new Failure(mistyped.map(describe).join('\n'));
  for (const stray of strays) warn?.(describe(stray));

  const result = configFormat.safeParse(value);
  if (!result.success) throw new Failure(result.error.issues.map(describe).join('\n'));
  return Object.entries(result.data.subgraphs ?? {}).map(([name, entry]) =>
    listed(name, entry, dirname(file), at),
  );
}
