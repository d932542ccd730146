import type { TableInfo } from '@orrery/postgres/catalog';
import { keyName } from '@orrery/subgraph/catalog';
import type { Bindings } from './bindings.ts';
import { helperTypes, kyselyType, rowType } from './column-types.ts';
import { propertyKey, unionOf } from './names.ts';
import type { Table } from './table-catalog.ts';

const block = (opening: string, lines: readonly string[], closing = '}'): string[] => [
  `${opening}{`,
  ...lines.map((line) => `  ${line}`),
  closing,
];

/** A value as TypeScript, with its outer objects spread over lines. */
function literal(opening: string, value: unknown, depth: number, closing = ','): string[] {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isObject || Object.keys(value).length === 0) return [`${opening}${JSON.stringify(value)}${closing}`];
  const lines = Object.entries(value).flatMap(([key, each]) =>
    literal(`${propertyKey(key)}: `, each, depth - 1),
  );
  return depth > 0
    ? block(opening, lines, `}${closing}`)
    : [`${opening}{ ${lines.join(' ').slice(0, -1)} }${closing}`];
}

const rowOf = ({ key }: Table): string => `Rows[${JSON.stringify(key)}]`;

function selectList(table: Table): string {
  const { info, row } = table;
  const entries = Array.from(row, ([property, { name, array }]) => {
    if (array !== 'text' && !/[\s.]/.test(info.name + name))
      return JSON.stringify(`${info.name}.${name}${name === property ? '' : ` as ${property}`}`);
    const [type, id] = [
      `${rowOf(table)}[${JSON.stringify(property)}]`,
      JSON.stringify([info.name, name]).slice(1, -1),
    ];
    return `sql<${type}>\`\${sql.id(${id})}${array === 'text' ? '::text[]' : ''}\`.as(${JSON.stringify(property)})`;
  });
  return `[${entries.join(', ')}]`;
}

function loadersOf(table: Table): string[] {
  const [row, { unique, indexed }] = [rowOf(table), table.catalog];
  const method = (prefix: string, key: readonly string[], more = ''): string =>
    `${propertyKey(prefix + keyName(key))}(${key.map((_, index) => `key${key.length > 1 ? index + 1 : ''}: unknown`).join(', ')}${more})`;
  return [
    ...unique.map((key) => `${method('by', key)}: Lookup<${row}>;`),
    ...Object.entries(indexed).flatMap(([column, order]) => {
      const sorted =
        order.length > 0
          ? [
              `/** In the order of ${order.map((each) => each.replace(/^-(.*)/, '$1 descending').replaceAll('*/', '')).join(', ')}. */`,
            ]
          : [];
      return [
        ...sorted,
        `${method('by', [column], ", slice?: SliceArgs, order?: 'reversed'")}: Promise<${row}[]>;`,
        ...sorted,
        `${method('pageBy', [column], ", slice: SliceArgs, order?: 'reversed'")}: Promise<OffsetPage<${row}>>;`,
        `${method('countBy', [column])}: Promise<number>;`,
      ];
    }),
  ];
}

/** The content of a service's `src/generated/tables.ts`. */
export function tableTypes(
  all: readonly TableInfo[],
  tables: readonly Table[],
  { types, pages, owners }: Bindings,
  kit: string,
): string {
  const entities = unionOf(Object.keys(owners)) || 'never';
  const catalog = {
    tables: Object.fromEntries(tables.map((table) => [table.key, table.catalog])),
    types,
    pages,
    owners,
  };
  const body = [
    '/** For Kysely, as the migrations make them. */',
    ...block(
      'export interface Tables ',
      all.flatMap(({ name, columns }) =>
        block(
          `${propertyKey(name)}: `,
          columns.map((column) => `${propertyKey(column.name)}: ${kyselyType(column)};`),
          '};',
        ),
      ),
    ),
    '',
    'export type Db = Kysely<Tables>;',
    '',
    '/** What loaders and `columns` give. */',
    ...block(
      'export interface Rows ',
      tables.flatMap(({ key, row }) =>
        block(
          `${propertyKey(key)}: `,
          Array.from(row, ([name, column]) => `readonly ${propertyKey(name)}: ${rowType(column)};`),
          '};',
        ),
      ),
    ),
    '',
    '/** For `select` and `returning`. */',
    ...block(
      'export const columns = ',
      tables.map((table) => `${propertyKey(table.key)}: ${selectList(table)},`),
      '} as const;',
    ),
    '',
    ...block(
      'export interface Load ',
      tables.flatMap((table) => {
        const [opening, keyed] = [
          `readonly ${propertyKey(table.key)}: TableLoader<Tables, ${JSON.stringify(table.info.name)}, ${rowOf(table)}>`,
          loadersOf(table),
        ];
        return keyed.length > 0 ? block(`${opening} & `, keyed, '};') : [`${opening};`];
      }),
    ),
    '',
    '/** The third argument of every resolver. */',
    'export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };',
    '',
    ...literal(`export const catalog: Catalog<Tables, ${entities}> = `, catalog, 4, ';'),
  ].join('\n');
  const code = body.replaceAll(/"(?:[^"\\]|\\.)*"|^ *(readonly )?\w+:/gm, '');
  const used = (...names: string[]): string[] =>
    names.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  return [
    `import type { ${used('Catalog', 'Lookup', 'OffsetPage', 'ServiceContext', 'SliceArgs', 'TableLoader').join(', ')} } from '${kit}';`,
    `import { ${[...used('sql'), ...used('ColumnType', 'Generated', 'Kysely').map((name) => `type ${name}`)].join(', ')} } from 'kysely';`,
    '',
    ...used(...Object.keys(helperTypes)).flatMap((name) => [helperTypes[name], '']),
    body,
    '',
  ].join('\n');
}
