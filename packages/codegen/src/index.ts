export { callTypes } from './call-types.ts';
export { capitalise, singular } from './names.ts';
export { resolverTypes } from './resolver-types.ts';
export { serviceTypes, usesGeneratedTables } from './service-types.ts';
