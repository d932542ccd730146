import { hash } from 'node:crypto';
import {
  maxRecordLength,
  recordAgainMs,
  usageLabels,
  type RecordedOperation,
} from '@orrery/supergraph/in-use';
import { pageArgument } from '@orrery/supergraph/limits';
import {
  getNamedType,
  isInputObjectType,
  typeFromAST,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { ValidOperation } from '../planning/valid-operation.ts';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import { normalise, roundedUp } from './normalise.ts';

export type LabelledRecord = RecordedOperation & { readonly label: string };

/** Gives the label of a request, from its coerced variables. Undefined for one that is too large to record. */
export type Labeller = (variables: DataObject) => string | undefined;

/** The operations that have run, until the registry has them. */
export interface OperationRecords {
  labellerOf(schema: GraphQLSchema, operation: ValidOperation): Labeller;
  /** Hands over as many as fit in one request. If that fails, they are kept for the next time. */
  flush(send: (records: LabelledRecord[]) => Promise<unknown>): Promise<void>;
}

interface Entry extends LabelledRecord {
  readonly sizes: Record<string, number>;
  readonly length: number;
  /** Undefined while the registry lacks it as it is now. */
  sentAt: number | undefined;
}

/** In characters of JSON. */
const limits = { kept: 8 * 2 ** 20, request: 2 ** 20, records: 1000 };

/** Which input fields a value has. Those of a list's items are merged. Its length, and page sizes, go into `sizes`. */
function outlineOf(
  value: unknown,
  type: GraphQLNamedType | undefined,
  path: string | undefined,
  sizes: Map<string, number>,
): unknown {
  if (value === null) return null;
  if (!isInputObjectType(type)) return 0;
  if (Array.isArray(value)) {
    if (path) sizes.set(path, value.length);
    return [Object.assign({}, ...value.map((item) => outlineOf(item, type, undefined, sizes)))];
  }
  const outline: DataObject = {};
  for (const [name, inner] of Object.entries(Object(value))) {
    if (path && typeof inner === 'number' && pageArgument.test(name)) sizes.set(`${path}.${name}`, inner);
    outline[name] = outlineOf(
      inner,
      getNamedType(type.getFields()[name]?.type),
      path && `${path}.${name}`,
      sizes,
    );
  }
  return outline;
}

/** `contract` is the id of the gateway's. */
export function createOperationRecords(contract: string): OperationRecords {
  const entries = new LRUCache<string, Entry>({
    maxSize: limits.kept,
    sizeCalculation: ({ length }, key) => length + key.length + 500,
  });

  function labellerOf(schema: GraphQLSchema, operation: ValidOperation): Labeller {
    const { text, sizes: inText, switches, sizeVariables } = normalise(schema, operation);
    if (text.length > maxRecordLength) return () => undefined;
    const [id, literalSizes] = [hash('sha256', contract + text, 'base64'), Object.entries(inText)];
    const declared = (operation.definition.variableDefinitions ?? []).map(({ variable, type }) => ({
      name: variable.name.value,
      type: getNamedType(typeFromAST(schema, type)),
    }));

    return (given) => {
      const [variables, sizes]: [DataObject, Map<string, number>] = [
        Object.create(null),
        new Map(literalSizes),
      ];
      for (const { name, type } of declared) {
        const value = given[name];
        if (value === undefined) continue;
        if (sizeVariables.has(name) && typeof value === 'number') sizes.set(name, value);
        variables[name] = switches.has(name) ? value : outlineOf(value, type, name, sizes);
      }
      const key = id + JSON.stringify(variables);
      const length = text.length + key.length;
      if (length > maxRecordLength) return undefined;
      let entry = entries.get(key);
      if (!entry || performance.now() - (entry.sentAt ?? Infinity) > recordAgainMs) {
        const label = usageLabels.operation + hash('sha256', key).slice(0, 24);
        entry = { label, text, variables, contract, sizes: Object.create(null), length, sentAt: undefined };
        entries.set(key, entry);
      }
      for (const [place, size] of sizes) {
        if (roundedUp(size) <= (entry.sizes[place] ?? 0)) continue;
        entry.sizes[place] = roundedUp(size);
        entry.sentAt = undefined;
      }
      return entry.label;
    };
  }

  return {
    labellerOf,
    async flush(send): Promise<void> {
      let room = limits.request;
      const taken = [
        ...entries
          .values()
          .filter(({ sentAt, length }) => sentAt === undefined && (room -= length) >= 0)
          .take(limits.records),
      ];
      if (taken.length === 0) return;
      for (const entry of taken) entry.sentAt = performance.now();
      try {
        await send(
          taken.map(({ label, text, variables, sizes }) => ({ label, text, variables, sizes, contract })),
        );
      } catch (error) {
        for (const entry of taken) entry.sentAt = undefined;
        throw error;
      }
    },
  };
}
