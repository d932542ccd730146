import type { RegistryClient } from '@orrery/supergraph/registry';
import { isObjectType, type GraphQLSchema } from 'graphql';

interface Answer {
  readonly history: readonly object[];
  readonly gateways: readonly object[];
  readonly fieldUse: {
    days: number;
    operations: number;
    fields: readonly { coordinate: string; count: number }[];
  };
}

const query = `{
  history(limit: 10) { version createdAt action subgraphs by author message changes }
  gateways { name version }
  fieldUse { days operations fields { coordinate count } }
}`;

const keepMs = 5000;

/** What the explorer shows of the registry: the history, and the use of every field, or null while it does not answer. */
export function registryView(registry: RegistryClient): (schema: GraphQLSchema) => Promise<object | null> {
  let kept: { at: number; answer: Promise<Answer | undefined> } | undefined;
  return async (schema) => {
    if (!kept || performance.now() - kept.at > keepMs)
      kept = {
        at: performance.now(),
        answer: registry.ask<Answer>(query, {}, AbortSignal.timeout(2500)).catch(() => undefined),
      };
    const answer = await kept.answer;
    if (!answer) return null;
    const { fields, ...traffic } = answer.fieldUse;
    const counts = new Map(fields.map(({ coordinate, count }) => [coordinate, count]));
    const types = Object.values(schema.getTypeMap())
      .filter(isObjectType)
      .filter(({ name }) => !name.startsWith('__'))
      .map((type) => ({
        name: type.name,
        fields: Object.keys(type.getFields()).map((name) => ({
          name,
          count: counts.get(`${type.name}.${name}`) ?? 0,
        })),
      }));
    return { history: answer.history, gateways: answer.gateways, usage: { ...traffic, types } };
  };
}
