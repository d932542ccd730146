import type { ColumnType, Generated, Kysely } from 'kysely';
import type { Action, Changes } from './models.ts';

export interface Tables {
  versions: {
    version: number;
    created_at: Generated<string>;
    action: Action;
    token_name: string;
    author: string | null;
    message: string | null;
    changes: ColumnType<Changes, string>;
    supergraph: string;
  };
  revisions: {
    subgraph: string;
    version: number;
    url: string | null;
    sdl: string | null;
    follows: number | null;
  };
  tokens: {
    hash: string;
    name: string;
    subgraph: string | null;
    created_at: Generated<string>;
    revoked_at: string | null;
  };
  gateways: {
    id: string;
    name: string;
    version: number | null;
    refusal: string | null;
    refused_version: number | null;
    expires_at: string;
  };
  traffic: { hour: string; operations: number; first_seen: Generated<string>; last_seen: Generated<string> };
  usage: {
    day: string;
    key: string;
    client: string;
    client_version: string;
    operation: string;
    coordinates: string[];
    count: number;
    last_seen: Generated<string>;
  };
}

export type Db = Kysely<Tables>;
