import {
  ApiError,
  badRequest,
  bearerToken,
  hangUpSignal,
  presentError,
  whyAnonymous,
  type Exchange,
  type Route,
} from '@orrery/runtime';
import type { PlacedRoute } from '@orrery/supergraph/operations';
import { OperationTypeNode, type GraphQLFormattedError } from 'graphql';
import { perGraph, type Catalogue } from '../named/catalogue.ts';
import { needsToken } from '../named/needs-token.ts';
import { problemOf } from '../named/problem.ts';
import { runNamed } from '../named/run-named.ts';
import { identify, requireGraph, type GatewayContext } from '../operate/gateway-context.ts';
import { newTally } from '../subgraphs/call-context.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import { withCaching } from '../transports/caching.ts';
import { sendCompressed, type Sendable } from '../transports/compress.ts';
import { applyCors, trustedHeaders } from '../transports/cors.ts';
import { returnHeaders } from '../transports/returned-headers.ts';
import { openApiOf } from './openapi.ts';
import { readVariables } from './read-variables.ts';
import { createRouter } from './router.ts';
import { shapeRoutes, type RestOperation } from './shaped-routes.ts';
import { asJson, writeAnswer } from './write-answer.ts';
import { writeProblem } from './write-problem.ts';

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

function locationOf({ location }: PlacedRoute, result: unknown, variables: DataObject): string | undefined {
  if (result === undefined || result === null) return undefined;
  const values: DataObject = { ...variables, ...(isDataObject(result) && result) };
  return location?.replaceAll(/\{(\w+)\}/g, (_, key: string) =>
    encodeURIComponent(String(values[key]).toWellFormed()),
  );
}

/** The routes of the operations that have `@rest`, and their description at `/openapi.json`. */
export function restRoutes(
  gateway: GatewayContext,
  catalogue: Catalogue,
): (path: string) => Route | undefined {
  const { settings, config } = gateway;
  const shaped = shapeRoutes(catalogue.all, config.rest);
  const operationsAt = createRouter([...shaped.values()]);
  const description = perGraph((graph) => {
    const fitting = [...shaped.values()].filter(({ name }) => catalogue.fitting(graph).has(name));
    return JSON.stringify(openApiOf(graph, fitting, config));
  });
  const styleOf = ({ scope }: Exchange, operation?: RestOperation): Parameters<typeof writeProblem>[1] => ({
    errors: operation?.functions?.errors ?? config.rest.errors,
    scheme: config.token.schemes?.[0] ?? 'Bearer',
    scope,
  });

  async function answer(exchange: Exchange, path: string, operation: RestOperation): Promise<Sendable> {
    const { request, response, scope } = exchange;
    const { rest, functions } = operation;
    const gone = hangUpSignal(response);
    const visitor = await identify(gateway, exchange, trustedHeaders(request, settings.ORRERY_CORS_ORIGINS));
    await gateway.rateLimit(visitor.client);
    const graph = requireGraph(gateway);
    const { caller } = visitor;
    const variables = await readVariables(
      exchange,
      path,
      operation,
      graph.supergraph.apiSchema,
      settings,
    ).catch((error: unknown) => {
      // An existing API's clients expect to hear of a missing token first.
      throw functions && !caller.signedIn && needsToken(graph, operation) ? whyAnonymous(caller) : error;
    });
    const { data, errors, tally } = await runNamed(gateway, catalogue, {
      operation,
      variables,
      scope,
      visitor,
      gone,
      stopsAtFailure: !!functions,
    });
    const result = rest.result.reduce<unknown>(
      (value, key) => (isDataObject(value) ? value[key] : undefined),
      data,
    );
    const location = locationOf(rest, result, variables);
    const fail = (faults: readonly GraphQLFormattedError[], more?: { outcome: string }): Sendable => {
      if (tally) returnHeaders(response, tally);
      const problem = { ...problemOf(faults, { scope, operation, data, body: rest.body }), ...more };
      return writeProblem(
        problem,
        styleOf(exchange, operation),
        problem.outcome === 'APPLIED' ? { location } : {},
      );
    };
    if (errors || !tally) return fail(errors ?? []);
    const { status, method } = rest;
    if ((result === undefined || result === null) && (status !== 204 || method === 'GET'))
      return fail([presentError(notFound, scope)]);

    const added = new Headers();
    try {
      const context = {
        caller,
        token: bearerToken(visitor.headers.authorization),
        headers: added,
      };
      const { headers, body } = await writeAnswer(functions ?? {}, { data, result, status }, context);
      if (location) headers.set('location', location);
      for (const pair of added) (tally.headers ??= []).push(pair);
      returnHeaders(response, tally);
      return withCaching({ status, headers, body, isClean: true }, request, config, tally);
    } catch (error) {
      const isWrite = operation.definition.operation === OperationTypeNode.MUTATION;
      return fail([presentError(error, scope)], isWrite ? { outcome: 'APPLIED' } : undefined);
    }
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
        await gateway.firstLoad();
        const written = asJson(description(requireGraph(gateway)));
        return await sendCompressed(
          exchange,
          withCaching({ status: 200, ...written, isClean: true }, request, config, newTally()),
        );
      } catch (error) {
        const http = error instanceof ApiError ? error.options.http : undefined;
        const problem = problemOf([presentError(error, scope)], { scope, operation, status: http?.status });
        return sendCompressed(exchange, writeProblem(problem, styleOf(exchange, operation), http?.headers));
      }
    };
  }

  return (path) => {
    if (path === '/openapi.json') return route(path);
    const operations = operationsAt(path);
    if (!operations || !config.contract) return operations && route(path, operations);
    return async (exchange) => {
      await gateway.firstLoad();
      const graph = gateway.currentGraph();
      return route(
        path,
        operations.filter((each) => !graph || !catalogue.isHidden(graph, each)),
      )(exchange);
    };
  };
}
