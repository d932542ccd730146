import {
  ApiError,
  badRequest,
  hangUpSignal,
  presentError,
  type Exchange,
  type GraphqlAnswer,
  type Route,
} from '@orrery/runtime';
import type { PlacedRoute } from '@orrery/supergraph/operations';
import { perGraph, type Catalogue } from '../named/catalogue.ts';
import { problemOf, wasApplied, type Problem } from '../named/problem.ts';
import { runNamed } from '../named/run-named.ts';
import { identify, requireGraph, type FrontDesk } from '../operate/front-desk.ts';
import { newTally } from '../subgraphs/call-context.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import { withCaching } from '../transports/caching.ts';
import { sendCompressed } from '../transports/compress.ts';
import { applyCors, believableHeaders } from '../transports/cors.ts';
import { returnHeaders } from '../transports/returned-headers.ts';
import { openApiOf } from './openapi.ts';
import { readVariables } from './read-variables.ts';
import { createRouter, isRest, type RestOperation } from './router.ts';

const notFound = new ApiError('NOT_FOUND', {
  en: 'There is nothing at this address.',
  fr: 'Il n’y a rien à cette adresse.',
});

const wrongMethod = (allow: string): ApiError =>
  badRequest(
    405,
    { en: `This address takes only ${allow}.`, fr: `Cette adresse n’accepte que ${allow}.` },
    { allow },
  );

const jsonHeaders = (): Map<string, string> => new Map([['content-type', 'application/json; charset=utf-8']]);

function problemAnswer(
  problem: Problem,
  more: Readonly<Record<string, string | undefined>> = {},
): GraphqlAnswer {
  const headers = Object.entries({
    'content-type': 'application/problem+json',
    'cache-control': 'no-store',
    'www-authenticate': problem.status === 401 ? 'Bearer' : undefined,
    'retry-after': Number.isInteger(problem.retryAfter) ? String(problem.retryAfter) : undefined,
    ...more,
  });
  return {
    status: problem.status,
    headers: new Map(headers.flatMap(([name, value]) => (value ? [[name, value]] : []))),
    body: JSON.stringify(problem),
  };
}

function locationOf({ location }: PlacedRoute, result: unknown, variables: DataObject): string | undefined {
  if (result === undefined || result === null) return undefined;
  const values: DataObject = { ...variables, ...(isDataObject(result) && result) };
  return location?.replaceAll(/\{(\w+)\}/g, (_, key: string) =>
    encodeURIComponent(String(values[key]).toWellFormed()),
  );
}

/** The routes of the operations that have `@rest`, and their description at `/openapi.json`. */
export function restRoutes(desk: FrontDesk, catalogue: Catalogue): (path: string) => Route | undefined {
  const { settings, config } = desk;
  const operationsAt = createRouter(catalogue.all.filter(isRest));
  const description = perGraph((graph) =>
    JSON.stringify(openApiOf(graph.supergraph.apiSchema, [...catalogue.fitting(graph)].filter(isRest))),
  );

  async function answer(exchange: Exchange, path: string, operation: RestOperation): Promise<GraphqlAnswer> {
    const { request, response, scope } = exchange;
    const { rest } = operation;
    const gone = hangUpSignal(response);
    const visitor = await identify(desk, exchange, believableHeaders(request, settings.ORRERY_CORS_ORIGINS));
    await desk.rateLimit(visitor.client);
    const variables = await readVariables(
      exchange,
      path,
      operation,
      requireGraph(desk).supergraph.apiSchema,
      settings,
    );
    const { data, errors, tally } = await runNamed(desk, catalogue, {
      operation,
      variables,
      scope,
      visitor,
      gone,
    });
    if (tally) returnHeaders(response, tally);
    const result = rest.result.reduce<unknown>(
      (value, key) => (isDataObject(value) ? value[key] : undefined),
      data,
    );
    const location = locationOf(rest, result, variables);
    if (errors)
      return problemAnswer(
        problemOf(errors, { scope, operation, body: rest.body }),
        wasApplied(operation, errors) ? { location } : {},
      );
    const isEmpty = rest.status === 204;
    if ((result === undefined || result === null) && (!isEmpty || rest.method === 'GET')) throw notFound;

    const headers = isEmpty ? new Map<string, string>() : jsonHeaders();
    if (location) headers.set('location', location);
    return withCaching(
      { status: rest.status, headers, body: isEmpty ? '' : JSON.stringify(result), isClean: true },
      request,
      config,
      tally,
    );
  }

  /** With no list of operations, it serves the description. */
  function route(path: string, operations?: readonly RestOperation[]): Route {
    const allowed: string[] = [...new Set(operations?.map(({ rest }) => rest.method) ?? ['GET'])];
    const methods = allowed.flatMap((method) => (method === 'GET' ? [method, 'HEAD'] : method)).join(', ');
    return async (exchange) => {
      const { request, scope } = exchange;
      if (
        applyCors(exchange, settings.ORRERY_CORS_ORIGINS, config, {
          methods: methods || 'GET',
          exposed: ['location'],
        })
      )
        return undefined;
      const method = request.method === 'HEAD' ? 'GET' : (request.method ?? '');
      const operation = operations?.find(({ rest }) => rest.method === method);
      scope.notes.route = operations ? (operation?.rest.path ?? '(none)') : path;
      try {
        if (!allowed.includes(method)) throw methods ? wrongMethod(methods) : notFound;
        if (operation) return await sendCompressed(exchange, await answer(exchange, path, operation));
        await desk.firstLoad();
        const body = description(requireGraph(desk));
        return await sendCompressed(
          exchange,
          withCaching(
            { status: 200, headers: jsonHeaders(), body, isClean: true },
            request,
            config,
            newTally(),
          ),
        );
      } catch (error) {
        const http = error instanceof ApiError ? error.options.http : undefined;
        const problem = problemOf([presentError(error, scope)], { scope, operation, status: http?.status });
        return sendCompressed(exchange, problemAnswer(problem, http?.headers));
      }
    };
  }

  return (path) => {
    if (path === '/openapi.json') return route(path);
    const operations = operationsAt(path);
    return operations && route(path, operations);
  };
}
