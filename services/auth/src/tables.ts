import type { Language } from '@orrery/runtime';
import type { Role } from '@orrery/subgraph';
import type { JWK } from 'jose';
import type { Generated, Kysely } from 'kysely';

/** Of a mail that has a token. */
export type Purpose = 'reset' | 'verification';
export type Notice = 'new address' | 'new administrator';

interface Queued {
  id: Generated<string>;
  email: string;
  language: Language;
  attempts: Generated<number>;
  due_at: Generated<string>;
  expires_at: string;
}

export interface Tables {
  user_counts: { count: number };
  users: {
    id: Generated<string>;
    username: string;
    username_key: string;
    username_fold: string | null;
    username_folded_from: string | null;
    name: string;
    name_key: string;
    name_fold: string | null;
    name_folded_from: string | null;
    email: string;
    email_key: string;
    email_fold: string | null;
    email_folded_from: string | null;
    role: Role;
    password_hash: string;
    verified_email: string | null;
    created_at: Generated<string>;
  };
  unconfirmed_addresses: {
    user_id: string;
    address: string;
    recovery_email: string | null;
    recovery_key: string | null;
  };
  demotions: { user_id: string; times: number };
  sessions: {
    id: Generated<string>;
    user_id: string;
    expires_at: string;
    created_at: string | null;
    refreshed_at: string | null;
    address: string | null;
  };
  refresh_tokens: {
    hash: string;
    session_id: string;
    used: Generated<boolean>;
    used_at: string | null;
    expires_at: string;
  };
  revocations: { id: string; state: string; changed_at: string };
  mail_tokens: { hash: string; purpose: Purpose; user_id: string; email: string; expires_at: string };
  outbox: Queued & { purpose: Purpose };
  notices: Queued & { purpose: Notice; username: string };
  signing_keys: { kid: string; private_jwk: JWK; retired_at: string | null };
  sign_in_attempts: { key: string; count: number; expires_at: string };
}

export type Db = Kysely<Tables>;
