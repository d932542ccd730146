import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { coordinatesInText } from '@orrery/supergraph/coordinates';
import { usageLabels } from '@orrery/supergraph/in-use';
import type { GraphQLSchema, OperationDefinitionNode } from 'graphql';
import type { Admitted } from '../planning/operation.ts';
import type { ValidOperation } from '../planning/valid-operation.ts';
import type { Labeller, OperationRecords } from './operation-records.ts';
import { addReturned, enumPlaces, possibleValues, type EnumPlace } from './returned-enums.ts';
import { createUsageTally, type UsageTally, type Use } from './usage-tally.ts';
import { variableReader } from './variable-coordinates.ts';

export interface UsedOperation {
  readonly schema: GraphQLSchema;
  readonly admitted: Admitted;
  readonly headers: IncomingHttpHeaders;
}

export interface UsageRecorder extends Pick<UsageTally, 'flush'> {
  /** For an operation that has given its one result. Its data is read only if it could have an enum's value. */
  count(operation: UsedOperation, data: () => unknown): void;
  /** For a stream. It counts once, and is in use until it is disposed of, with any enum value that it could return. */
  hold(operation: UsedOperation): Disposable;
}

/** What is worked out once for an operation's text. */
interface Shape {
  readonly id: string;
  readonly coordinates: readonly string[];
  readonly addVariables: ReturnType<typeof variableReader>;
  readonly labelOf: Labeller;
  readonly enums: readonly EnumPlace[];
}

/** Node reads a header as Latin-1, which browsers send. Other clients send UTF-8. */
function nameOf(header: string | string[] | undefined, fallback: string): string {
  const text = String(header || fallback);
  const bytes = /[\u0080-\u00ff]/.test(text) && Buffer.from(text, 'latin1');
  return (bytes && isUtf8(bytes) ? bytes.toString() : text).slice(0, 100);
}

export function senderOf({
  admitted,
  headers,
}: UsedOperation): Pick<Use, 'client' | 'clientVersion' | 'operation'> {
  return {
    client: nameOf(headers['apollographql-client-name'], '(unknown)'),
    clientVersion: nameOf(headers['apollographql-client-version'], ''),
    operation: nameOf(admitted.operation.definition.name?.value, '(anonymous)'),
  };
}

/** `contract` is the id of the gateway's. */
export function createUsageRecorder(records: OperationRecords, contract: string): UsageRecorder {
  const ofGateway = contract ? [usageLabels.contract + contract] : [];
  const tally = createUsageTally();
  const shapes = new WeakMap<OperationDefinitionNode, Shape>();
  /** The streams, by their use. Finding that again keeps their operation recorded. */
  const open = new Map<string, { readonly find: () => Use | undefined; count: number }>();

  function shapeOf(schema: GraphQLSchema, operation: ValidOperation): Shape {
    let shape = shapes.get(operation.definition);
    if (!shape) {
      const coordinates = coordinatesInText(schema, operation).toSorted();
      const id = hash('sha1', coordinates.join(), 'base64');
      shape = {
        id,
        coordinates,
        addVariables: variableReader(schema, operation),
        labelOf: records.labellerOf(schema, operation),
        enums: enumPlaces(schema, operation),
      };
      shapes.set(operation.definition, shape);
    }
    return shape;
  }

  /** Undefined for introspection and health checks, which use nothing, and must not pass for traffic. */
  function useOf(
    used: UsedOperation,
    addValues: (enums: Shape['enums'], found: Set<string>) => void,
  ): Use | undefined {
    const { schema, admitted } = used;
    const { id, coordinates, addVariables, labelOf, enums } = shapeOf(schema, admitted.operation);
    if (!coordinates.some((coordinate) => coordinate.includes('.'))) return undefined;
    const varying = new Set<string>();
    addVariables(admitted.variables, varying);
    addValues(enums, varying);
    const label = labelOf(admitted.coerced);
    if (label) varying.add(label);
    const who = senderOf(used);
    const key = [id, who.client, who.clientVersion, who.operation, [...varying].toSorted().join()].join('\n');
    return { ...who, key, coordinates: () => [...new Set([...coordinates, ...varying, ...ofGateway])] };
  }

  return {
    count(operation, data): void {
      const use = useOf(operation, (enums, found) => addReturned(enums, enums.length > 0 && data(), found));
      if (use) tally.add(use, 1);
    },
    hold(operation): Disposable {
      const find = (): Use | undefined =>
        useOf(operation, (enums, found) => possibleValues(enums).forEach((value) => found.add(value)));
      const use = find();
      if (!use) return new DisposableStack();
      tally.add(use, 1);
      const held = open.get(use.key) ?? { find, count: 0 };
      open.set(use.key, held);
      held.count++;
      return { [Symbol.dispose]: () => void (--held.count === 0 && open.delete(use.key)) };
    },
    flush(send): Promise<void> {
      for (const use of open.values().map(({ find }) => find())) if (use) tally.add(use, 0);
      return tally.flush(send);
    },
  };
}
