import { reasonOf } from '@orrery/runtime/failure';
import { isSchema, Kind, parse, validate } from 'graphql';
import type { Maximums } from '../limits/index.ts';
import { operationErrors } from './operation-errors.ts';
import { sideOf } from './sides.ts';
import { trialsOf } from './trials.ts';

export interface DocumentsToCheck {
  readonly supergraph: string;
  readonly documents: readonly { readonly id: string; readonly body: string }[];
  /** Of each kind of gateway. */
  readonly limits: readonly Partial<Maximums>[];
}

/** A line for each document that is not valid, or that every gateway would refuse for its cost. */
export function invalidDocuments({ supergraph, documents, limits }: DocumentsToCheck): string[] {
  const side = sideOf(supergraph);
  const schema = side.api();
  if (!isSchema(schema)) throw schema;
  return documents.flatMap(({ id, body }) => {
    try {
      const document = parse(body);
      const names = document.definitions.flatMap((node) =>
        node.kind === Kind.OPERATION_DEFINITION ? (node.name?.value ?? '(anonymous)') : [],
      );
      const refusals = (): { message: string }[] =>
        trialsOf({ text: body, usedBy: [] }).flatMap((trial) => {
          const atEach = limits.map((each) =>
            operationErrors(trial, schema, { hints: side.hints, limits: each }),
          );
          return atEach.every(({ length }) => length > 0) ? atEach.flat() : [];
        });
      const fault = validate(schema, document)[0] ?? refusals()[0];
      return fault ? `${id} ${names.join(', ')}: ${fault.message}` : [];
    } catch (error) {
      return `${id}: ${reasonOf(error)}`;
    }
  });
}
