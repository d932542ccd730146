import { badInput, badRequest, parseInput, type Exchange } from '@orrery/runtime';
import { typeFromAST, type GraphQLSchema } from 'graphql';
import { callFunction } from '../config/hook-errors.ts';
import type { GatewaySettings } from '../config/settings.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import { readBody } from './read-body.ts';
import { readingOf, readQuery, readTexts, type Reading } from './read-url.ts';
import { pathValues } from './router.ts';
import type { RestOperation } from './shaped-routes.ts';
import { parametersOf } from './zod-schemas.ts';

const notAnObject = badRequest(400, {
  en: 'The request body must be a JSON object.',
  fr: 'Le corps de la requête doit être un objet JSON.',
});

const unknown = {
  en: 'Is not a field of this request’s body.',
  fr: 'N’est pas un champ du corps de cette requête.',
};

function variablesInBody(body: unknown, { rest, functions }: RestOperation, inUrl: DataObject): DataObject {
  if (body === undefined) return {};
  if (rest.body) return { [rest.body]: body };
  if (!isDataObject(body)) throw notAnObject;
  const { own = [], others = [] } = Object.groupBy(Object.entries(body), ([name]) =>
    rest.sources.get(name) === 'body' ? 'own' : 'others',
  );
  // Clients often repeat the path's id in the body.
  const wrong = functions ? [] : others.filter(([name, value]) => inUrl[name] !== value);
  if (wrong.length > 0)
    throw badInput(wrong.slice(0, 20).map(([name]) => ({ path: [name.slice(0, 100)], message: unknown })));
  return Object.fromEntries(own);
}

/** An operation's variables, each from its one place. A query parameter that it does not know is ignored. */
export async function readVariables(
  exchange: Exchange,
  address: string,
  operation: RestOperation,
  schema: GraphQLSchema,
  settings: GatewaySettings,
): Promise<DataObject> {
  const { rest, definition, functions } = operation;
  const { request, query: queryShape, body: bodyShape } = functions ?? {};
  const readingsIn = (place: string): Map<string, Reading> =>
    new Map(
      definition.variableDefinitions
        ?.filter(({ variable }) => rest.sources.get(variable.name.value) === place)
        .map(({ variable, type }) => [variable.name.value, readingOf(typeFromAST(schema, type))]),
    );

  const path = readTexts(pathValues(rest, address), readingsIn('path'));
  const parameters = queryShape && new Map(parametersOf(queryShape)?.map((each) => [each.name, each]));
  const inQuery =
    parameters || !request ? readQuery(exchange.search, parameters ?? readingsIn('query')) : undefined;
  const query = queryShape ? parseInput(queryShape, inQuery) : inQuery;

  const isWanted = !functions || !!bodyShape || (!request && readingsIn('body').size > 0);
  // A schema knows only JavaScript's own numbers.
  const sent = rest.takesBody
    ? await readBody(exchange, settings, { isWanted, parse: bodyShape && JSON.parse })
    : undefined;
  const body = bodyShape ? parseInput(bodyShape, sent) : sent;

  if (request) return { ...callFunction(() => request({ path, query, body })), ...path };
  const inUrl: DataObject = { ...Object(query), ...path };
  return { ...inUrl, ...variablesInBody(body, operation, inUrl) };
}
