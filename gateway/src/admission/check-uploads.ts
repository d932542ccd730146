import { badInput, badRequest, hasUploadScalar, notAFile, type FieldError } from '@orrery/runtime';
import {
  getNamedType,
  isInputObjectType,
  typeFromAST,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { callVariables } from '../planning/call-variables.ts';
import { isWanted } from '../planning/conditions.ts';
import type { Admitted } from '../planning/operation.ts';
import { fetchesOf } from '../planning/plan-nodes.ts';
import { safeVariable } from '../planning/safe-names.ts';
import { isDataObject } from '../subgraphs/subgraph-answer.ts';
import { filesOutOfOrder, type Uploads } from '../subgraphs/uploads.ts';

type Path = FieldError['path'];

interface Found {
  readonly path: Path;
  readonly value: unknown;
  readonly isUpload: boolean;
}

const reportedFaults = 20;

const notAnUpload = {
  en: 'Is not an Upload, so it cannot be a file.',
  fr: 'N’est pas un Upload, et ne peut donc pas être un fichier.',
};

const undeclared = badRequest(400, {
  en: 'Each file in "map" must lead to a variable of the operation.',
  fr: 'Chaque fichier de « map » doit mener à une variable de l’opération.',
});

const notInMutation = badRequest(400, {
  en: 'Only a mutation can take a file, and only in the service that runs it.',
  fr: 'Seule une mutation peut recevoir un fichier, et seulement dans le service qui l’exécute.',
});

const usedTwice = badRequest(400, {
  en: 'A file can go to only one call of a service. Send a copy for each.',
  fr: 'Un fichier ne peut aller qu’à un seul appel de service. Envoyez une copie pour chacun.',
});

/** The files in a coerced value, and whatever else stands where one should. */
function findFiles(
  value: unknown,
  type: GraphQLNamedType | undefined,
  path: Path,
  uploads: Uploads | undefined,
): Found[] {
  if (value === null) return [];
  if (Array.isArray(value))
    return value.flatMap((item, index) => findFiles(item, type, [...path, index], uploads));
  const isUpload = type?.name === 'Upload';
  if (isUpload || uploads?.placeholders.has(value)) return [{ path, value, isUpload }];
  if (!isDataObject(value)) return [];
  const fields = isInputObjectType(type) ? type.getFields() : undefined;
  return Object.entries(value).flatMap(([key, item]) =>
    findFiles(item, getNamedType(fields?.[key]?.type), [...path, key], uploads),
  );
}

/** The gateway keeps no file, so each must be wanted once, and when it comes. */
function assignTurns(admitted: Admitted, found: readonly Found[], { placeholders, turns }: Uploads): void {
  const variables = callVariables(admitted);
  const calls = fetchesOf(admitted.operation.plan).filter((call) => isWanted(call, variables));
  const byFile = Map.groupBy(found, ({ value }) => value);
  let latest = 0;
  for (const [placeholder, name] of placeholders) {
    const holders = new Set(byFile.get(placeholder)?.map(({ path }) => safeVariable(String(path[0]))));
    if (holders.size === 0) throw undeclared;
    const takers = calls.filter(({ variableUsages }) => variableUsages?.some((used) => holders.has(used)));
    if (takers.some(({ operation }) => !operation.startsWith('mutation'))) throw notInMutation;
    if (takers.length > 1) throw usedTwice;
    if (!takers[0]) continue;
    const turn = calls.indexOf(takers[0]);
    if (turn < latest) throw filesOutOfOrder;
    turns.set(name, (latest = turn));
  }
}

/** Holds a request's files to its variables' types and to its query plan, before anything runs. */
export function checkUploads(schema: GraphQLSchema, admitted: Admitted, uploads: Uploads | undefined): void {
  if (!uploads && !hasUploadScalar(schema)) return;
  const found = (admitted.operation.definition.variableDefinitions ?? []).flatMap(({ variable, type }) => {
    const name = variable.name.value;
    const value = Object.hasOwn(admitted.coerced, name) ? admitted.coerced[name] : null;
    return findFiles(value, getNamedType(typeFromAST(schema, type)), [name], uploads);
  });
  const problems = found
    .filter(({ value, isUpload }) => !isUpload || !uploads?.placeholders.has(value))
    .slice(0, reportedFaults)
    .map(({ path, isUpload }) => ({ path, message: isUpload ? notAFile : notAnUpload }));
  if (problems.length > 0) throw badInput(problems);
  if (uploads) assignTurns(admitted, found, uploads);
}
