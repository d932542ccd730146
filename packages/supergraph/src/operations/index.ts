export type { RestRoute, Tool } from './directives.ts';
export { fieldsAt, keyOf } from './response-keys.ts';
export { placeholdersIn, type PlacedRoute } from './rest-route.ts';
export { misfitsOf, readNamedOperations, type NamedOperation } from './named-operations.ts';
