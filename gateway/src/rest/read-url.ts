import { badInput, parseExactJson } from '@orrery/runtime';
import { getNullableType, isInputObjectType, isListType, type GraphQLType } from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import { decoded } from './router.ts';

/** How a text in a URL is read. */
export interface Reading {
  readonly isList: boolean;
  /** The JSON type of the value, or of the list's items. */
  readonly type: unknown;
}

const repeated = { en: 'Must be given only once.', fr: 'Ne doit être donné qu’une fois.' };

const jsonTypes = new Map([
  ['Int', 'integer'],
  ['Float', 'number'],
  ['Boolean', 'boolean'],
]);

export function readingOf(wrapped: GraphQLType | undefined): Reading {
  const whole = getNullableType(wrapped);
  const one = isListType(whole) ? getNullableType(whole.ofType) : whole;
  const type = isInputObjectType(one) || isListType(one) ? 'object' : jsonTypes.get(String(one));
  return { isList: isListType(whole), type };
}

/** A text that is no value of its type stays a text, for the check of variables to name. */
function valueOf(text: string, type: unknown): unknown {
  if (type === 'integer' || type === 'number')
    return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
  if (type === 'boolean') return /^(true|false)$/.test(text) ? text === 'true' : text;
  try {
    return type === 'object' || type === 'array' ? parseExactJson(text) : text;
  } catch {
    return text;
  }
}

export function readTexts(
  texts: readonly (readonly [name: string, text: string])[],
  readings: ReadonlyMap<string, Reading>,
): DataObject {
  const given = Array.from(
    Map.groupBy(texts, ([name]) => name),
    ([name, pairs]) => ({
      name,
      isList: readings.get(name)?.isList,
      values: pairs.map(([, text]) => valueOf(text, readings.get(name)?.type)),
    }),
  );
  const wrong = given.filter(({ isList, values }) => values.length > 1 && !isList);
  if (wrong.length > 0) throw badInput(wrong.map(({ name }) => ({ path: [name], message: repeated })));
  return Object.fromEntries(given.map(({ name, isList, values }) => [name, isList ? values : values[0]]));
}

/** The parameters that have a reading. Unlike `URLSearchParams`, it refuses bytes that it would have to replace. */
export function readQuery(search: string, readings: ReadonlyMap<string, Reading>): DataObject {
  const texts = search.split('&').flatMap((pair) => {
    const [key = '', ...value] = pair.replaceAll('+', ' ').split('=');
    const name = decoded(key);
    return readings.has(name) ? [[name, decoded(value.join('='))] as const] : [];
  });
  return readTexts(texts, readings);
}
