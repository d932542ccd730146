// Written by `npm run generate`. Do not edit.
import type { ServiceQuery } from 'orrery/subgraph';
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type FindUserQueryVariables = Exact<{
  username: string;
}>;


export type FindUserQuery = { userByUsername: { id: string } | null };

export const findUser: ServiceQuery<FindUserQuery, FindUserQueryVariables> = {"service":"auth","query":"query FindUser($username:String!){userByUsername(username:$username){id}}"};
