import { isDeepStrictEqual } from 'node:util';
import { Failure } from '@orrery/runtime/failure';
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type Document,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { printYaml } from './yaml-text.ts';

/** Applies to a user's text the difference between two generated ones, and keeps all else that they wrote or removed. */
export type Merge = (text: string, before: string, after: string) => string;

/** For a file that is a list of named parts, such as lines. */
export function mergeParts(separator: string, namePattern: RegExp): Merge {
  const nameOf = (part: string): string | undefined => namePattern.exec(part)?.[1];
  const partsOf = (text: string): string[] => text.trimEnd().split(separator);
  return (text, before, after) => {
    const [had = [], old = [], next = []] = [text, before, after].map((each) => partsOf(each).map(nameOf));
    const kept = partsOf(text).filter((part) => !old.includes(nameOf(part)) || next.includes(nameOf(part)));
    const added = partsOf(after).filter((part) => ![...old, ...had].includes(nameOf(part)));
    return `${[...kept, ...added].join(separator)}\n`;
  };
}

interface Documents {
  readonly users: Document;
  readonly generated: Document;
}

const parse = (text: string): Document => parseDocument(text, { merge: true, prettyErrors: false });

const valueOf = (node: unknown, document: Document): unknown =>
  isNode(node) ? node.toJS(document, { maxAliasCount: -1 }) : node;

const fieldsOf = (value: unknown): Map<string, unknown> => new Map(Object.entries(Object(value)));

/** A generated pair keeps its aliases, except one whose anchor the user has removed. */
function transplant(pair: Pair, { users, generated }: Documents): Pair {
  const anchors = new Set<string | undefined>();
  visit(users, { Value: (_, node) => void anchors.add(node.anchor) });
  const copy = pair.clone();
  if (isNode(copy.value)) {
    visit(copy.value, {
      Alias(_, { source }) {
        if (anchors.has(source)) return undefined;
        let value: unknown;
        visit(generated, {
          Value: (_, node) => void (node.anchor === source && (value = valueOf(node, generated))),
        });
        return users.createNode(value);
      },
    });
  }
  return copy;
}

/** It compares values with their merges resolved, so a key that an anchor has just brought is not added again. */
function mergeMap(map: YAMLMap, before: unknown, after: unknown, model: unknown, documents: Documents): void {
  const [old, next] = [fieldsOf(before), fieldsOf(after)];
  const present = fieldsOf(valueOf(map, documents.users));
  for (const key of old.keys()) if (!next.has(key)) map.delete(key);
  let position = 0;
  for (const [key, value] of next) {
    const isNamed = (pair: Pair): boolean => isScalar(pair.key) && pair.key.value === key;
    const pair = isMap(model) ? model.items.find(isNamed) : undefined;
    if (old.has(key)) mergeNode(map.get(key, true), old.get(key), value, pair?.value, documents);
    else if (!present.has(key))
      map.items.splice(
        position,
        0,
        pair ? transplant(pair, documents) : documents.users.createPair(key, value),
      );
    position = Math.max(position, map.items.findIndex(isNamed) + 1, Number(isMerge(map.items[0])));
  }
}

const isMerge = (pair: Pair | undefined): boolean => isScalar(pair?.key) && pair.key.source === '<<';

/** Compose takes a list for a map: `depends_on` by its names, and `environment` as `NAME=value`. */
function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return Array.from(fieldsOf(value), ([key, inner]) => (typeof inner === 'string' ? `${key}=${inner}` : key));
}

/** And a map for a list, as `networks` with aliases needs. */
function asMap(value: unknown): unknown {
  return Array.isArray(value) ? Object.fromEntries(value.map((name) => [name, {}])) : value;
}

function identityOf(item: unknown): unknown {
  return typeof item === 'string' ? item.split('=')[0] : (fieldsOf(item).get('source') ?? item);
}

function mergeList(list: YAMLSeq, before: unknown[], after: unknown[], { users }: Documents): void {
  const has = (values: unknown[], value: unknown): boolean =>
    values.some((each) => isDeepStrictEqual(identityOf(each), identityOf(value)));
  const present = list.items.map((item) => valueOf(item, users));
  list.items = [
    ...list.items.filter((_, index) => !has(before, present[index]) || has(after, present[index])),
    ...after.filter((value) => !has([...before, ...present], value)).map((value) => users.createNode(value)),
  ];
}

function mergeNode(
  node: unknown,
  before: unknown,
  after: unknown,
  model: unknown,
  documents: Documents,
): void {
  if (isDeepStrictEqual(before, after)) return;
  if (isMap(node)) {
    if (node.items.length === 0) node.flow = false;
    mergeMap(node, asMap(before), asMap(after), model, documents);
  } else if (isSeq(node)) {
    mergeList(node, asList(before), asList(after), documents);
  }
}

export const mergeYaml: Merge = (text, before, after) => {
  const [users, old, generated] = [parse(text), parse(before), parse(after)];
  const [fault] = users.errors;
  if (fault) throw new Failure(`line ${text.slice(0, fault.pos[0]).split('\n').length}: ${fault.message}`);
  const [oldValue, newValue] = [valueOf(old.contents, old), valueOf(generated.contents, generated)];
  mergeNode(users.contents, oldValue, newValue, generated.contents, { users, generated });
  return printYaml(users, text);
};
