import { composeServices, type CompositionSuccess } from '@apollo/composition';
import type { CoreFeature } from '@apollo/federation-internals';
import { declareDirectives } from '@orrery/runtime/implied-directives';
import { GraphQLError, Kind, parse, Source, visit, type ASTNode, type DocumentNode } from 'graphql';
import { describeError, type CompositionError } from '../composition-failure.ts';
import { describeUnsupported, unsupportedFeatures } from '../features.ts';
import { printGuardNotes } from '../guard-notes.ts';
import { withOneOf } from '../one-of.ts';

/** Points at where the subgraphs use a feature's directive, or link to it. */
function unsupportedError(feature: CoreFeature, documents: Iterable<DocumentNode>): GraphQLError {
  const nodes: ASTNode[] = [];
  for (const document of documents) {
    visit(document, {
      Directive(node): void {
        const isLink = node.arguments?.some(
          ({ value }) => value.kind === Kind.STRING && value.value.startsWith(feature.url.identity),
        );
        if (isLink || node.name.value.split('__').includes(feature.url.name)) nodes.push(node);
      },
    });
  }
  return new GraphQLError(describeUnsupported(feature), { nodes });
}

interface SubgraphSource {
  readonly name: string;
  readonly url: string;
  readonly sdl: string;
  /** What errors call it. */
  readonly origin: string;
}

export interface Composed {
  readonly sdl: string;
  readonly warnings: readonly string[];
}

/** Federation keeps only the fields that every subgraph's copy of an input type has, and says so only in a hint. */
function droppedInputFields(hints: CompositionSuccess['hints']): string[] {
  return (
    hints
      .filter(({ definition }) => definition.code === 'INCONSISTENT_INPUT_OBJECT_FIELD')
      // Its list of those that lack the field has the subgraphs that lack the whole type too.
      .map(({ message }) => `${message.replace(/ but not in .*/, '.')} No client can send it.`)
  );
}

/** The supergraph, or why there is none. */
export function composeSources(subgraphs: readonly SubgraphSource[]): Composed | CompositionError[] {
  const documents = new Map<string, DocumentNode>();
  const syntaxErrors = [];
  for (const { name, sdl, origin } of subgraphs) {
    try {
      documents.set(name, declareDirectives(parse(new Source(sdl, origin))));
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      syntaxErrors.push({
        message: error.message,
        places: [{ subgraph: name, file: origin, line: error.locations?.[0]?.line ?? 1 }],
      });
    }
  }
  if (syntaxErrors.length > 0) return syntaxErrors;

  const urls = new Map(subgraphs.map(({ name, url }) => [name, url]));
  const result = composeServices(
    Array.from(documents, ([name, typeDefs]) => ({
      name,
      url: urls.get(name),
      typeDefs,
    })),
  );
  const failure = (errors: readonly GraphQLError[]): CompositionError[] =>
    errors.map((error) => describeError(error, documents));
  if (result.errors) return failure(result.errors);
  const unsupported = unsupportedFeatures(result.schema);
  if (unsupported.length > 0)
    return failure(unsupported.map((feature) => unsupportedError(feature, documents.values())));
  try {
    const sdl = `${withOneOf(result, documents.values())}\n${printGuardNotes(documents)}`;
    return { sdl, warnings: droppedInputFields(result.hints) };
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    return failure([error]);
  }
}
