export { capitalise } from '@orrery/subgraph/catalog';
export { callTypes } from './call-types.ts';
export { singular } from './names.ts';
export { resolverTypes } from './resolver-types.ts';
export { routeTypes } from './route-types.ts';
export { serviceTypes, usesGeneratedTables } from './service-types.ts';
