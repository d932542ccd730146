import type { Transaction } from 'kysely';
import { hashPassword } from './passwords.ts';
import { insertUser } from './store/users.ts';
import type { Tables } from './tables.ts';

/** Placeholder accounts. The other services' demo data refer to these ids. */
const accounts = [
  { id: '00000000-0000-4000-8000-000000000001', username: 'john_doe', name: 'John Doe', role: 'ADMIN' },
  { id: '00000000-0000-4000-8000-000000000002', username: 'jane_doe', name: 'Jane Doe', role: 'USER' },
] as const;

export async function insertDemoData(transaction: Transaction<Tables>): Promise<void> {
  for (const account of accounts) {
    const email = `${account.username}@example.com`;
    await insertUser(transaction, { ...account, email, passwordHash: await hashPassword('password') });
  }
}
