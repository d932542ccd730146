import {
  cacheHeader,
  compileOperation,
  gatewayAccepts,
  maxBytesHeader,
  Meter,
  timeSlicer,
  toJson,
  documentBytes,
  type CacheFacts,
  type CompiledOperation,
  type GraphqlAnswer,
} from '@orrery/runtime';
import {
  getOperationAST,
  getVariableValues,
  OperationTypeNode,
  parse,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { cachePolicy } from './cache-control.ts';
import { shownErrors } from './executor.ts';
import type { OpenService } from './open-service.ts';
import type { Origin } from './request-context.ts';

interface Known {
  readonly document: DocumentNode;
  readonly operation: OperationDefinitionNode;
  readonly run: CompiledOperation;
}

/** Past this, an answer would push too much else out of the gateway's cache. */
const longestKept = 1024 * 1024;

/** Each step takes tens of milliseconds for the largest documents, so other requests get a turn in between. */
async function learn(schema: GraphQLSchema, query: string): Promise<Known | undefined> {
  const pause = timeSlicer();
  try {
    const document = parse(query);
    await pause();
    const operation = getOperationAST(document);
    if (!operation || operation.operation === OperationTypeNode.SUBSCRIPTION) return undefined;
    if (validate(schema, document, undefined, { maxErrors: 1 }).length > 0) return undefined;
    const run = compileOperation(schema, document, operation);
    await pause();
    return { document, operation, run };
  } catch {
    return undefined;
  }
}

/**
 * The short way, for what Orrery's gateway and services send: a POST of one valid operation, whose text has usually come before.
 * It gives undefined, with nothing run, for anything else, which is Apollo Server's to answer.
 */
export function gatewayCalls({
  schema,
  settings,
  cache,
  createContext,
}: OpenService): (origin: Origin, body: unknown) => Promise<GraphqlAnswer | undefined> {
  const maxErrors = settings.ORRERY_MAX_ERRORS;
  const operations = new LRUCache<string, Known>({
    maxSize: 16 * 1024 * 1024,
    sizeCalculation: ({ document }) => documentBytes(document),
  });

  return async (origin, body) => {
    const { request, scope } = origin;
    const { query, operationName, variables = {}, ...more } = Object(body);
    if (
      request.headers.accept !== gatewayAccepts ||
      typeof query !== 'string' ||
      Object.keys(more).length > 0
    )
      return undefined;
    let known = operations.get(query);
    if (!known) operations.set(query, (known = await learn(schema, query)));
    if (
      !known ||
      ![undefined, known.operation.name?.value].includes(operationName) ||
      variables?.constructor !== Object
    )
      return undefined;
    const { document, operation, run } = known;
    const { coerced } = getVariableValues(schema, operation.variableDefinitions ?? [], variables, {
      maxErrors: 1,
    });
    if (!coerced) return undefined;

    const reads =
      cacheHeader in request.headers && operation.operation === OperationTypeNode.QUERY
        ? cache?.watch()
        : undefined;
    const meter = new Meter(Number(request.headers[maxBytesHeader]) || Infinity);
    const input = { context: await createContext(origin, reads), variables: coerced, maxErrors, meter };
    const result = await (reads ? reads.during(() => run(input)) : run(input));
    if (!result) return undefined;
    const errors = shownErrors(result, maxErrors, scope);
    let text = await toJson({ errors, data: result.data }, meter.bytes);

    let facts: CacheFacts | undefined;
    if (reads && !errors && text.length <= longestKept) facts = await cache?.factsOf(reads, document);
    const added = facts ? `,"extensions":${JSON.stringify({ cache: facts })}` : '';
    if (added) text = `${text.slice(0, -1)}${added}}`;
    Object.assign(scope.notes, {
      operation: operation.name?.value.slice(0, 100),
      errors: errors?.length,
      uncached: facts && 'reason' in facts && !facts.extended ? facts.reason : undefined,
    });
    const headers = new Map([
      ['content-type', 'application/json; charset=utf-8'],
      [
        'cache-control',
        cachePolicy(schema, errors || origin.authorization !== undefined ? undefined : document),
      ],
    ]);
    if (cache) headers.set(cacheHeader, String(Buffer.byteLength(added)));
    return { status: 200, headers, body: text };
  };
}
