import { isAnyOf } from '@orrery/subgraph';
import type { Db } from '../generated/tables.ts';

export async function addProjectRoles(db: Db, userId: string, roles: readonly string[]): Promise<void> {
  if (roles.length === 0) return;
  await db
    .insertInto('project_roles')
    .values(roles.map((role) => ({ user_id: userId, role })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function replaceProjectRoles(db: Db, userId: string, roles: readonly string[]): Promise<void> {
  await db
    .deleteFrom('project_roles')
    .where('user_id', '=', userId)
    .where((sql) => sql.not(isAnyOf('role', roles)))
    .execute();
  await addProjectRoles(db, userId, roles);
}
