import { STATUS_CODES } from 'node:http';
import type { RequestScope } from '@orrery/runtime';
import type { NamedOperation } from '@orrery/supergraph/operations';
import { OperationTypeNode, type GraphQLFormattedError } from 'graphql';
import type { Problem } from '../config/rest-types.ts';
import { invalidFields, type InvalidField } from './invalid-fields.ts';

const statuses: Record<string, number> = {
  BAD_USER_INPUT: 400,
  BAD_REQUEST: 400,
  OPERATION_TOO_COMPLEX: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  GRAPHQL_VALIDATION_FAILED: 500,
  SUBGRAPH_UNAVAILABLE: 503,
  OPERATION_UNAVAILABLE: 503,
};

const inFrench: Record<number, string> = {
  400: 'Requête incorrecte',
  401: 'Authentification requise',
  403: 'Accès refusé',
  404: 'Introuvable',
  405: 'Méthode non autorisée',
  409: 'Conflit',
  413: 'Contenu trop volumineux',
  415: 'Type de contenu non pris en charge',
  422: 'Contenu impossible à traiter',
  429: 'Trop de requêtes',
  500: 'Erreur interne du serveur',
  503: 'Service indisponible',
};

interface ProblemContext {
  readonly scope: RequestScope;
  readonly operation?: NamedOperation | undefined;
  readonly data?: object | null | undefined;
  /** In the place of the one for its code. */
  readonly status?: number | undefined;
  /** The variable that its caller did not name, since it was the whole body. */
  readonly body?: string | undefined;
}

const depthOf = ({ path }: GraphQLFormattedError): number => path?.length ?? 0;

/** `APPLIED` if only some of what was to be shown of a mutation failed, and `PARTIAL` if only some of several did. */
function outcomeOf(
  { operation, data }: ProblemContext,
  errors: readonly GraphQLFormattedError[],
): string | undefined {
  if (operation?.definition.operation !== OperationTypeNode.MUTATION) return undefined;
  if (errors.every((error) => depthOf(error) > 1)) return 'APPLIED';
  return errors.some((error) => depthOf(error) === 1) &&
    Object.values(data ?? {}).some((value) => value !== null && value !== 'Mutation')
    ? 'PARTIAL'
    : undefined;
}

/** Any error fails the whole call, so that a partial answer cannot pass for a whole one. The one nearest the root speaks for all. */
export function problemOf(errors: readonly GraphQLFormattedError[], given: ProblemContext): Problem {
  const { scope, operation, body } = given;
  const [main = { message: '' }] = errors.toSorted((a, b) => depthOf(a) - depthOf(b));
  const code = String(main.extensions?.code);
  const named = ({ path, message }: InvalidField): InvalidField => ({
    path: path[0] === body ? path.slice(1) : path,
    message,
  });
  const found = operation
    ? errors.flatMap((error) => invalidFields(operation, error, scope.language)).map(named)
    : [];
  const fields = [...new Map(found.map((field) => [JSON.stringify(field), field])).values()];
  const known = { ...statuses, ...operation?.rest?.errors };
  const status = given.status ?? (Object.hasOwn(known, code) ? known[code] : undefined) ?? 422;
  const outcome = outcomeOf(given, errors);
  const isFrench = scope.language === 'fr';
  const spelt = fields
    .slice(0, 5)
    .map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(isFrench ? ' : ' : ': '));
  return {
    ...main.extensions,
    ...(fields.length > 0 && { field: undefined }),
    type: 'about:blank',
    title: (isFrench && inFrench[status]) || STATUS_CODES[status],
    status,
    detail: spelt.join(' ') || main.message,
    code,
    fields: fields.length > 0 ? fields : undefined,
    outcome: outcome === 'APPLIED' ? outcome : (main.extensions?.outcome ?? outcome),
  };
}
