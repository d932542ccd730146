// Written by `npm run generate`. Do not edit.
import type { ServiceQuery } from 'orrery/subgraph';
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type UsersByKeyQueryVariables = Exact<{
  keys: Array<object> | object;
}>;


export type UsersByKeyQuery = { _entities: Array<{ id: string } | null> };

export const usersByKey: ServiceQuery<UsersByKeyQuery, UsersByKeyQueryVariables> = {"service":"auth","query":"query UsersByKey($keys:[_Any!]!){_entities(representations:$keys){...on User{id}}}"};

export type PlanetsByKeyQueryVariables = Exact<{
  keys: Array<object> | object;
}>;


export type PlanetsByKeyQuery = { _entities: Array<{ id: string } | null> };

export const planetsByKey: ServiceQuery<PlanetsByKeyQuery, PlanetsByKeyQueryVariables> = {"service":"planets","query":"query PlanetsByKey($keys:[_Any!]!){_entities(representations:$keys){...on Planet{id}}}"};
