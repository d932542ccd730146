import {
  astFromValue,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  parse,
  print,
  validate,
} from 'graphql';
import { inputOf, numberFor } from './data.ts';

/** The sizes of real operations: most are small, and the largest have 1,800 selections and a depth of 28. */
const sizes = [
  { count: 20, selections: 40, depth: 6 },
  { count: 6, selections: 300, depth: 12 },
  { count: 2, selections: 150, depth: 28 },
  { count: 2, selections: 1800, depth: 10 },
  { count: 1, selections: 1800, depth: 28 },
];

/** Lists multiply, so only the first few on a path ask for a page of more than one. */
const pages = [50, 10];

function generate(schema, seed, size) {
  let rolls = 0;
  const roll = (sides) => numberFor(`${seed} ${rolls++}`) % sides;
  const pick = (items) => items[roll(items.length)];
  const fieldsOf = (type) => (isUnionType(type) ? [] : Object.values(type.getFields()));
  const isNested = ({ type }) => isCompositeType(getNamedType(type));
  const isList = ({ type }) => String(type).includes('[');
  const leadsOn = ({ type }) =>
    isAbstractType(getNamedType(type)) || fieldsOf(getNamedType(type)).some(isNested);
  const reached = { selections: 0, depth: 0 };
  const switches = new Set();
  let aliases = 0;

  function head({ name, args }, lists, needsAlias) {
    const given = args
      .filter((argument) => isRequiredArgument(argument) || argument.name === 'first')
      .map(
        ({ name, type }) =>
          `${name}: ${name === 'first' ? (pages[lists] ?? 1) : print(astFromValue(inputOf(type, name), type))}`,
      );
    const variable = roll(25) === 0 && `$with${roll(12)}`;
    if (variable) switches.add(variable);
    return `${needsAlias ? `a${aliases++}: ` : ''}${name}${given.length > 0 ? `(${given.join(', ')})` : ''}${variable ? ` @include(if: ${variable})` : ''}`;
  }

  /** About `budget` selections. The first nested field of a `spine` goes on to the full depth. */
  function select(type, { budget, depth, lists, unpaged, isSpine, inFragment }) {
    reached.depth = Math.max(reached.depth, depth);
    const out = [];
    const taken = new Set();
    const add = (field, inner = '') => {
      // Fields of one name on different types may not merge.
      out.push(head(field, lists, inFragment || taken.has(field)) + inner);
      taken.add(field);
    };
    const leaves = fieldsOf(type).filter((field) => !isNested(field));
    for (const field of new Set(leaves.slice(0, Math.min(budget, 1 + roll(6))).map(() => pick(leaves))))
      add(field);

    const isPage = type.name.endsWith('Connection');
    const nested = fieldsOf(type).filter(
      (field) => isNested(field) && depth < size.depth && (isPage || unpaged < 2 || !isList(field)),
    );
    const branches = Math.min(Math.ceil((budget - out.length) / 6), isPage ? 1 : 2 + roll(3));
    for (let at = 0; at < Math.max(branches, Number(isSpine)); at++) {
      const next = {
        budget: (budget - taken.size) / Math.max(branches, 1) - 1,
        depth,
        lists,
        unpaged,
        isSpine: isSpine && at === 0,
      };
      if (isAbstractType(type) && (nested.length === 0 || roll(2) === 0)) {
        const member = pick(schema.getPossibleTypes(type));
        const on = roll(4) === 0 ? (pick(member.getInterfaces()) ?? member) : member;
        out.push(
          `... on ${on.name} ${select(isObjectType(on) || on !== type ? on : member, { ...next, inFragment: true })}`,
        );
        continue;
      }
      const field = pick(
        nested.some(leadsOn) && (next.isSpine || next.budget > 8) ? nested.filter(leadsOn) : nested,
      );
      if (!field) continue;
      const place = {
        depth: depth + 1,
        lists: lists + Number(isList(field)),
        unpaged: unpaged + Number(isList(field) && !isPage),
      };
      add(field, ` ${select(getNamedType(field.type), { ...next, ...place })}`);
    }
    reached.selections += Math.max(out.length, 1);
    return `{ ${out.join(' ') || '__typename'} }`;
  }

  const kind = roll(5) === 0 ? 'mutation' : 'query';
  const parts = [];
  do {
    const budget = Math.min(Math.max(size.selections - reached.selections, 20), 300);
    const place = { budget, depth: 1, lists: 0, unpaged: 0, isSpine: reached.depth < size.depth };
    parts.push(select(schema.getRootType(kind), { ...place, inFragment: parts.length > 0 }).slice(2, -2));
  } while (
    reached.selections < size.selections ||
    (reached.depth < size.depth && reached.selections < 1.2 * size.selections)
  );
  const body = `{ ${parts.join(' ')} }`;
  const declared = Array.from(switches, (name) => `${name}: Boolean!`).join(', ');
  return { query: `${kind} Generated${numberFor(seed)}${declared && `(${declared})`} ${body}`, ...reached };
}

/** The same operations in every run. Each has at least its size's selections and depth. */
export function generatedQueries(schema) {
  return sizes.flatMap((size) => {
    const found = [];
    for (let seed = 0; found.length < size.count; seed++) {
      if (seed > 5000) throw new Error(`This schema gives no operation of ${JSON.stringify(size)}`);
      const { query, depth } = generate(schema, `${JSON.stringify(size)} ${seed}`, size);
      if (depth === size.depth && validate(schema, parse(query)).length === 0) found.push(query);
    }
    return found;
  });
}
