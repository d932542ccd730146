import type { Catalog, CatalogType } from '@orrery/subgraph/catalog';
import { Kind, type FieldDefinitionNode } from 'graphql';
import {
  isEntryPoint,
  isExternal,
  isList,
  isQueried,
  namedType,
  ownerOf,
  type ObjectType,
} from './entities.ts';
import { isNamedAfter, unionOf } from './names.ts';
import type { Table } from './table-catalog.ts';

/** How a schema's types meet a service's tables. */
export interface Bindings extends Pick<Catalog, 'types' | 'pages' | 'owners'> {
  /** By type, the TypeScript type of its resolvers' parent. */
  readonly parents: Readonly<Record<string, string>>;
  /** By type, a TypeScript union of the resolvers that the service has to write. */
  readonly needed: Readonly<Record<string, string>>;
}

export interface Sources {
  readonly types: readonly ObjectType[];
  readonly tables: readonly Table[];
  /** The types that have a model of the service's own. */
  readonly models: readonly string[];
  /** By name, the other subgraphs' types. */
  readonly others: ReadonlyMap<string, readonly ObjectType[]>;
}

const namesOf = (fields: readonly FieldDefinitionNode[]): string[] => fields.map(({ name }) => name.value);

/** Whether the column can serve the field by itself. PostgreSQL does not know which of a view's can be null. */
function serves({ row, info }: Table, property: string, field: FieldDefinitionNode): boolean {
  const column = row.get(property);
  const mayBeNull = column?.isNullable && !info.isView;
  return !!column && field.arguments?.length === 0 && !(mayBeNull && field.type.kind === Kind.NON_NULL_TYPE);
}

function bindRow(
  type: ObjectType,
  table: Table,
  stubs: readonly ObjectType[],
): CatalogType & { needed: string[] } {
  const links = type.fields.filter(
    (field) =>
      !isList(field.type) &&
      stubs.some(({ name, keyFields }) => name === namedType(field.type) && [...keyFields].join() === 'id') &&
      serves(table, `${field.name.value}Id`, field),
  );
  const columns = type.fields.filter((field) => serves(table, field.name.value, field));
  const keys = type.keys.map((key) =>
    table.catalog.unique.find((unique) => unique.toSorted().join() === key.toSorted().join()),
  );
  // A row would lose the external fields that came with its reference.
  const isResolved = !keys.includes(undefined) && !type.fields.some(isExternal);
  return {
    table: table.key,
    keys: isResolved ? keys.filter((key) => key !== undefined) : [],
    links: Object.fromEntries(namesOf(links).map((name) => [name, `${name}Id`])),
    texts: namesOf(columns).filter((name) => table.catalog.columns[name]?.isLong),
    needed: [
      ...(type.keys.length > 0 && !isResolved ? ['__resolveReference'] : []),
      ...namesOf(
        type.fields.filter((field) => ![...links, ...columns].includes(field) && !isExternal(field)),
      ),
    ],
  };
}

const isPagination = ({ name, fields }: ObjectType): boolean =>
  name === 'Pagination' &&
  namesOf(fields).every((each) => /^(offset|limit|total|page|pageCount|hasMore)$/.test(each));

/** The field with the rows, in a type that has only that and `pagination`. */
function listOfPage({ fields }: ObjectType): FieldDefinitionNode | undefined {
  const others = fields.filter(
    ({ name, type }) => name.value !== 'pagination' || namedType(type) !== 'Pagination',
  );
  return fields.length === 2 && others.length === 1 ? others.find(({ type }) => isList(type)) : undefined;
}

export function bind({ types, tables, models, others }: Sources): Bindings {
  const unmodelled = types.filter(({ name, isRoot }) => !isRoot && !models.includes(name));
  const tableOf = ({ name, fields }: ObjectType): Table | undefined =>
    tables.find(
      ({ info, row }) => isNamedAfter(name, info.name) && namesOf(fields).some((each) => row.has(each)),
    );
  const stubs = unmodelled.filter(
    (type) =>
      type.keyFields.size > 0 &&
      !tableOf(type) &&
      !isEntryPoint(types, type.name) &&
      [...others.values()].flat().some(({ name }) => name === type.name),
  );
  const rows = new Map<string, CatalogType>();
  const [pages, parents, needed] = [
    new Map<string, string>(),
    new Map<string, string>(),
    new Map<string, string>(),
  ];

  for (const type of types) {
    const { name, fields } = type;
    const own = namesOf(fields.filter((field) => !isExternal(field)));
    const table = unmodelled.includes(type) && tableOf(type);
    if (type.isRoot) needed.set(name, unionOf(own));
    else if (models.includes(name))
      needed.set(name, `Exclude<${unionOf(own) || 'never'}, keyof ${name}Model>`);
    else if (stubs.includes(type)) {
      const given = namesOf(fields).filter((each) => type.keyFields.has(each) || !own.includes(each));
      parents.set(name, `Pick<${name}, ${unionOf(given)}>`);
      needed.set(name, unionOf(own.filter((each) => !given.includes(each))));
    } else if (table) {
      const { needed: unserved, ...bound } = bindRow(type, table, stubs);
      const externals = namesOf(fields.filter(isExternal));
      rows.set(name, bound);
      parents.set(
        name,
        `Rows[${JSON.stringify(table.key)}]${externals.length > 0 ? ` & Partial<Pick<${name}, ${unionOf(externals)}>>` : ''}`,
      );
      needed.set(name, unionOf(unserved));
    }
  }
  for (const type of unmodelled.some(isPagination) ? unmodelled : []) {
    const list = listOfPage(type);
    if (!list) continue;
    pages.set(type.name, list.name.value);
    const item = namedType(list.type);
    parents
      .set(type.name, `OffsetPage<${parents.get(item) ?? (models.includes(item) ? `${item}Model` : item)}>`)
      .set('Pagination', "OffsetPage<unknown>['pagination']");
  }

  const owners = types
    .filter(({ name, keyFields }) => keyFields.has('id') && !rows.has(name))
    .flatMap(({ name }) => {
      const owner = ownerOf(name, others);
      const isForeign =
        !isEntryPoint(types, name) ||
        (!isQueried(types, name) && isQueried(others.get(owner ?? '') ?? [], name));
      return owner && isForeign ? [[name, owner]] : [];
    });
  return {
    types: Object.fromEntries(rows),
    pages: Object.fromEntries(pages),
    owners: Object.fromEntries(owners),
    parents: Object.fromEntries(parents),
    needed: Object.fromEntries([...needed].filter(([, union]) => union !== '')),
  };
}
