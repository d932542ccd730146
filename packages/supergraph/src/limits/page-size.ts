import { badInput, type FieldError } from '@orrery/runtime';
import {
  getNamedType,
  getNullableType,
  isCompositeType,
  isInputObjectType,
  isListType,
  Kind,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLType,
} from 'graphql';
import type { ListSize } from './cost-hints.ts';

type Field = GraphQLField<unknown, unknown>;

/** How many items a field gives: itself, or in those of its fields that `fields` names. */
export interface Page {
  readonly size: number | undefined;
  readonly fields: readonly string[];
}

export interface Paging {
  readonly variables: Readonly<Record<string, unknown>>;
  /** Whether a request could give more, as when an operation is checked ahead of any. */
  readonly lacksVariables?: boolean;
  readonly maxPageSize: number;
  /** The declared slicing arguments that are above it. */
  readonly oversized: FieldError[];
}

export const isList = (type: GraphQLType): boolean => isListType(getNullableType(type));

function askedOf(node: FieldNode, name: string, { variables }: Paging): unknown {
  const value = node.arguments?.find((argument) => argument.name.value === name)?.value;
  return value && valueFromASTUntyped(value, variables);
}

interface Slice {
  readonly name: string;
  readonly asked: unknown;
  readonly standard: unknown;
}

/** A default counts only if the client gives none, so that `last: 5` can be asked where `first` has one. */
function requireOneSlice(field: string, slices: readonly Slice[]): void {
  const count = (part: 'asked' | 'standard'): number =>
    slices.filter((slice) => (slice[part] ?? null) !== null).length;
  if ((count('asked') || count('standard')) === 1) return;
  const names = slices.map(({ name }) => name).join(', ');
  const message = {
    en: `Give exactly one of: ${names}.`,
    fr: `Donnez exactement un de ces arguments : ${names}.`,
  };
  throw badInput([{ path: [field], message }]);
}

/** By a field's `@listSize`. */
export function declaredPage(node: FieldNode, field: Field, hint: ListSize, paging: Paging): Page {
  const max = paging.maxPageSize;
  const slices = hint.slicingArguments.map((name) => ({
    name,
    asked: askedOf(node, name, paging),
    standard: field.args.find((argument) => argument.name === name)?.defaultValue,
  }));
  const isOpen =
    paging.lacksVariables &&
    node.arguments?.some(
      ({ name, value }) => value.kind === Kind.VARIABLE && hint.slicingArguments.includes(name.value),
    );
  if (hint.requireOneSlicingArgument && slices.length > 0 && !isOpen) requireOneSlice(field.name, slices);
  let size: number | undefined;
  for (const { name, asked, standard } of slices) {
    const given = asked ?? standard;
    if (typeof given !== 'number') continue;
    size = Math.max(size ?? 0, given);
    if (given > max) {
      paging.oversized.push({
        path: [name],
        message: { en: `Must be from 0 to ${max}.`, fr: `Doit être compris entre 0 et ${max}.` },
      });
    }
  }
  return { size: size ?? hint.assumedSize, fields: hint.sizedFields };
}

export const pageArgument: RegExp = /^(first|last|limit|take|page_?size|per_?page|max_?(results|items))$/i;
/** These can as well be of a file or an image. */
const vagueArgument = /^(top|count|size)$/;
const itemsField = /^(edges|nodes|items|results|data)$/;

/** The page size in an argument, or in one of its input fields, as in `options: { take: 20 }`. */
function sizesIn(
  { name, type, defaultValue }: GraphQLArgument | GraphQLInputField,
  asked: unknown,
  place: { readonly isNested: boolean; readonly mayBeVague: boolean },
): number[] {
  const value = asked ?? defaultValue;
  const isSize = pageArgument.test(name) || (place.mayBeVague && vagueArgument.test(name));
  // Some servers read a negative size as "all", so it counts as none given.
  if (typeof value === 'number') return isSize && value >= 0 ? [value] : [];
  const input = getNullableType(type);
  if (place.isNested || !value || !isInputObjectType(input) || /^(filter|where)/.test(name)) return [];
  const inside = { isNested: true, mayBeVague: name.startsWith('pag') };
  return Object.values(input.getFields()).flatMap((inner) =>
    sizesIn(inner, Object(value)[inner.name], inside),
  );
}

/** For a field with no `@listSize`: by the usual names of page arguments, and of the lists in a page or a Relay connection. */
export function inferredPage(node: FieldNode, field: Field, paging: Paging): Page | undefined {
  const type = getNamedType(field.type);
  if (field.args.length === 0 || !(isList(field.type) || 'getFields' in type)) return undefined;
  const sizeBy = (mayBeVague: boolean): number | undefined => {
    const place = { isNested: false, mayBeVague };
    const sizes = field.args.flatMap((argument) =>
      sizesIn(argument, askedOf(node, argument.name, paging), place),
    );
    return sizes.length > 0 ? Math.max(...sizes) : undefined;
  };
  const size = sizeBy(true);
  if (size === undefined) return undefined;
  if (isList(field.type) || !('getFields' in type)) return { size, fields: [] };
  const lists = Object.values<Field | GraphQLInputField>(type.getFields())
    .filter(({ name, type }) => isList(type) && isCompositeType(getNamedType(type)) && !/errors$/i.test(name))
    .map(({ name }) => name);
  const items = lists.filter((name) => itemsField.test(name));
  if (items.length > 0) return { size, fields: items };
  return lists.length > 0 ? { size: sizeBy(false), fields: lists } : undefined;
}
