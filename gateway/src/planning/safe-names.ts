import type { FieldNode } from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

/*
 * A client's aliases and variables become keys in the planner's operations and in merged data. There
 * `__proto__` means something to JavaScript, `$representations` to Federation, and `id: name` collides
 * with the key that the planner adds. Such names travel wrapped, and get their own name back at the end.
 */
const wrap = (name: string): string => `_0_${name}_`;

/** The planner's own suffix, for fields that cannot merge under one key, and that of a required field's twin. */
const plannerSuffix = /(__req_\d+)?__(alias|req)_\d+$/;

const isSpecial = (name: string): boolean =>
  name.startsWith('_') || name in Object.prototype || plannerSuffix.test(name);

export function safeVariable(name: string): string {
  return isSpecial(name) || /^(representations$|contextualArgument_)/.test(name) ? wrap(name) : name;
}

export function safeVariables(variables: DataObject): DataObject {
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [safeVariable(name), value]));
}

/** The client's name for a key in a subgraph's data. */
export function clientKey(key: string): string {
  return key.replace(plannerSuffix, '').replace(/^_0_(.*)_$/, '$1');
}

export function clientPath(path: readonly (string | number)[]): (string | number)[] {
  return path.map((step) => (typeof step === 'string' ? clientKey(step) : step));
}

export interface SafeNames {
  /** The key under which subgraphs give a field. */
  keyOf(field: FieldNode): string;
}

export function createSafeNames(fieldNames: ReadonlySet<string>): SafeNames {
  function keyOf({ alias, name }: FieldNode): string {
    if (!alias || alias.value === name.value) return name.value;
    return isSpecial(alias.value) || fieldNames.has(alias.value) ? wrap(alias.value) : alias.value;
  }

  return { keyOf };
}
