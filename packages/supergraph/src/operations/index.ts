export { fieldsAt } from './response-keys.ts';
export type { PlacedRoute } from './rest-route.ts';
export { misfitsOf, readNamedOperations, type NamedOperation } from './named-operations.ts';
