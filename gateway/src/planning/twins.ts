import { isDataObject } from '../subgraphs/subgraph-answer.ts';

/** A twin stands for a required field with one set of arguments, in the planner's supergraph and in merged data. */
export const twinName = (field: string, number: number): string => `${field}__req_${number}`;

export const originalName = (name: string): string => name.replace(/__req_\d+$/, '');

export const isTwin = (name: string): boolean => originalName(name) !== name;

export const mentionsTwin = (text: string): boolean => /__req_\d/.test(text);

/** A representation under the names that its subgraph knows. */
export function withOriginalNames(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withOriginalNames);
  if (!isDataObject(value)) return value;
  // Twins go last, in case the planner sends a field that one stands for as well.
  const entries = Object.entries(value).toSorted(([a], [b]) => Number(isTwin(a)) - Number(isTwin(b)));
  return Object.fromEntries(entries.map(([key, inner]) => [originalName(key), withOriginalNames(inner)]));
}
