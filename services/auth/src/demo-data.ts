import { demoUserIds } from '@orrery/demo';
import type { Transaction } from 'kysely';
import type { Tables } from './generated/tables.ts';
import { hashPassword } from './passwords.ts';
import { insertUser } from './store/users.ts';

/** Placeholder accounts. */
const accounts = [
  { id: demoUserIds.john, username: 'john_doe', name: 'John Doe', role: 'ADMIN' },
  { id: demoUserIds.jane, username: 'jane_doe', name: 'Jane Doe', role: 'USER' },
] as const;

export async function insertDemoData(transaction: Transaction<Tables>): Promise<void> {
  for (const account of accounts) {
    const email = `${account.username}@example.com`;
    await insertUser(transaction, { ...account, email, passwordHash: await hashPassword('password') });
  }
}
