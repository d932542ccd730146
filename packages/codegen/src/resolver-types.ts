import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as typescriptResolvers from '@graphql-codegen/typescript-resolvers';
import { readTextFile } from '@orrery/runtime/files';
import { buildASTSchema, parse, Source, type DocumentNode } from 'graphql';
import type { Bindings } from './bindings.ts';

/** What the kit's scalars give to a resolver, and what they take from one. */
export const scalars = {
  BigDecimal: { input: 'unknown', output: 'string' },
  Date: { input: 'unknown', output: 'string' },
  DateTime: { input: 'unknown', output: 'string' },
};

/** A type `Book` is resolved from `BookModel`, if the service's `models.ts` exports one. */
export function modelsOf(service: string): string[] {
  const file = join(service, 'src/models.ts');
  const names = existsSync(file)
    ? readTextFile(file).matchAll(/^export (?:interface|type) (?:\{ )?(\w+)Model\b/gm)
    : [];
  return Array.from(names, ([, type = '']) => type);
}

export function schemaOf(service: string): DocumentNode {
  const file = join(service, 'schema.graphql');
  return parse(new Source(readTextFile(file), file));
}

function contextOf(service: string, hasTables: boolean): string {
  const exportsIt = (file: string): boolean =>
    existsSync(file) && (!hasTables || /\bexport\b.*\bContext\b/.test(readTextFile(file)));
  const own = ['context', 'loaders'].find((name) => exportsIt(join(service, `src/${name}.ts`)));
  return own || !hasTables ? `../${own ?? 'loaders'}.ts#Context` : './tables.ts#Context';
}

type Bound = Pick<Bindings, 'parents' | 'needed'>;

/** Makes it a type error to leave out the resolver of a field that nothing else serves. */
function completed(types: string, kit: string, { parents, needed }: Bound): string {
  const names = Object.values(parents).join();
  return [
    ...(names.includes('Rows[') ? ["import type * as database from './tables.ts';"] : []),
    ...(names.includes('OffsetPage<') ? [`import type * as kit from '${kit}';`] : []),
    types,
    ...Object.entries(parents).map(
      ([type, parent]) =>
        `type ${type}Parent_ = ${parent.replaceAll('Rows[', 'database.Rows[').replace('OffsetPage<', 'kit.OffsetPage<')};`,
    ),
    '',
    '/** The fields that have no column, and so need a resolver. */',
    'interface Needed_ {',
    ...Object.entries(needed).map(([type, fields]) => `  ${type}: ${fields};`),
    '}',
    '',
    'export type Resolvers = EveryResolver & {',
    '  [T in keyof Needed_ as [Needed_[T]] extends [never] ? never : T]: Required<Pick<NonNullable<EveryResolver[T]>, Needed_[T] & keyof NonNullable<EveryResolver[T]>>>;',
    '};',
    '',
  ].join('\n');
}

/** The content of a service's `src/generated/resolvers.ts`. */
export async function resolverTypes(service: string, kit: string, bound?: Bound): Promise<string> {
  const schema = schemaOf(service);
  const own = { ...scalars, Upload: { input: `import('${kit}').FileUpload`, output: 'never' } };
  const types = await codegen({
    filename: 'resolvers.ts',
    schema,
    // Composition has already checked the schema, Federation's directives included.
    schemaAst: buildASTSchema(schema, { assumeValid: true }),
    documents: [],
    plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
    pluginMap: { typescript, typescriptResolvers },
    skipDocumentsValidation: true,
    config: {
      federation: true,
      useTypeImports: true,
      enumsAsTypes: true,
      immutableTypes: true,
      contextType: contextOf(service, !!bound),
      mappers: Object.fromEntries([
        ...modelsOf(service).map((type) => [type, `../models.ts#${type}Model`]),
        ...Object.keys(bound?.parents ?? {}).map((type) => [type, `${type}Parent_`]),
      ]),
      maybeValue: 'T | null | undefined',
      scalars: bound ? { ...own, ID: { input: 'string', output: 'string | number' } } : own,
      ...(bound && { allResolversTypeName: 'EveryResolver' }),
    },
  });
  return bound ? completed(types, kit, bound) : types;
}
