import {
  getDirectiveValues,
  isAbstractType,
  OperationTypeNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { isGuarded } from './guard-schema.ts';

const maxAges = new WeakMap<DocumentNode, number>();

/**
 * For how many seconds a shared cache may keep the answer to a document: the least `@cacheControl(maxAge:)`
 * of its fields, each having its own or its type's. A field with none, or with a guard, makes it 0.
 */
export function maxAgeOf(schema: GraphQLSchema, document: DocumentNode): number {
  const directive = schema.getDirective('cacheControl');
  const known = maxAges.get(document);
  if (!directive || known !== undefined) return known ?? 0;

  const fieldMaxAge = (type: GraphQLObjectType, name: string): number => {
    const field = type.getFields()[name];
    if (field && isGuarded(field)) return 0;
    const hints = [field?.astNode, type.astNode].map(
      (node) => node && getDirectiveValues(directive, node)?.maxAge,
    );
    return hints.find((hint) => typeof hint === 'number') ?? 0;
  };

  const types = new TypeInfo(schema);
  const ages: number[] = [];
  visit(
    document,
    visitWithTypeInfo(types, {
      OperationDefinition({ operation }): void {
        if (operation !== OperationTypeNode.QUERY) ages.push(0);
      },
      Field({ name: { value: name } }): void {
        const parent = types.getParentType();
        if (!parent || name === '__typename' || name === '_entities') return;
        for (const type of isAbstractType(parent) ? schema.getPossibleTypes(parent) : [parent])
          ages.push(fieldMaxAge(type, name));
      },
    }),
  );
  const maxAge = ages.length > 0 ? ages.reduce((least, age) => Math.min(least, age)) : 0;
  maxAges.set(document, maxAge);
  return maxAge;
}
