export { callTypes } from './call-types.ts';
export { resolverTypes } from './resolver-types.ts';
