import { Failure } from '@orrery/runtime/failure';
import type { ASTNode, DocumentNode, GraphQLError, Location } from 'graphql';

export interface Place {
  readonly subgraph: string;
  readonly file: string;
  readonly line: number;
}

export interface CompositionError {
  readonly message: string;
  readonly places: readonly Place[];
  /** The subgraphs compose, and a gateway with a contract could not serve the result. */
  readonly isOfContract?: true;
}

export class CompositionFailure extends Failure {
  readonly errors: readonly CompositionError[];

  constructor(errors: readonly CompositionError[]) {
    const lines = errors.flatMap(({ message, places }) => [
      message,
      ...places.map(({ subgraph, file, line }) => `  in ${subgraph}, ${file}:${line}`),
    ]);
    super(lines.join('\n'));
    this.errors = errors;
  }
}

type Documents = ReadonlyMap<string, DocumentNode>;

/** Where a type, or one of its fields, is defined in a subgraph. */
function definitionsOf({ definitions }: DocumentNode, type: string, field: string | undefined): ASTNode[] {
  return definitions.flatMap((node): ASTNode[] => {
    if (!('name' in node) || node.name?.value !== type) return [];
    if (field === undefined) return [node];
    return ('fields' in node ? [...(node.fields ?? [])] : []).filter(({ name }) => name.value === field);
  });
}

/** Some errors point at no schema, as when a field cannot be reached. Their message still quotes a coordinate. */
function quotedNodes(message: string, documents: Documents): ASTNode[] {
  const quoted = Array.from(message.matchAll(/"(\w+)(?:\.(\w+))?"/g));
  const fields = quoted.filter(([, , field]) => field);
  return (fields.length > 0 ? fields : quoted).flatMap(([, type = '', field]) =>
    [...documents.values()].flatMap((document) => definitionsOf(document, type, field)),
  );
}

function placesOf(nodes: readonly ASTNode[], documents: Documents): Place[] {
  const locations = nodes.flatMap(
    (node): Location | [] => ('name' in node && node.name?.loc) || (node.loc ?? []),
  );
  const places = locations.flatMap(({ source, startToken: { line } }) =>
    [...documents]
      .filter(([, { loc }]) => loc?.source === source)
      .map(([subgraph]) => ({ subgraph, file: source.name, line })),
  );
  return [...new Map(places.map((place) => [`${place.subgraph} ${place.line}`, place])).values()];
}

export function describeError({ message, nodes = [] }: GraphQLError, documents: Documents): CompositionError {
  const named = [...documents].filter(
    ([name]) => message.includes(`[${name}]`) || message.includes(`"${name}"`),
  );
  const candidates = [
    nodes,
    quotedNodes(message, named.length > 0 ? new Map(named) : documents),
    named.map(([, document]) => document),
  ];
  return {
    message,
    places: candidates.map((each) => placesOf(each, documents)).find((places) => places.length > 0) ?? [],
  };
}
