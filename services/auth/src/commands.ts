import { parseInput, type Commands } from '@orrery/subgraph';
import { z } from 'zod';
import type { Tables } from './generated/tables.ts';
import { assignedPasswordInput, newUserInput } from './inputs.ts';
import { assignPassword, createAdmin } from './rules/accounts.ts';
import { rotateSigningKey } from './rules/signing-keys.ts';

/** What `orrery admin` runs. */
export const commands: Commands<Tables> = {
  async 'create-admin'(db, input): Promise<string> {
    const { username, id } = await createAdmin(db, parseInput(newUserInput, input));
    return `Created the administrator ${username} (${id}).`;
  },
  async 'set-password'(db, input): Promise<string> {
    const { username, password } = parseInput(assignedPasswordInput, input);
    return `${await assignPassword(db, username, password)} has a new password, and is signed out everywhere.`;
  },
  async 'rotate-keys'(db, input): Promise<string> {
    const options = parseInput(z.object({ revoke: z.boolean().default(false) }), input);
    const kid = await rotateSigningKey(db, options);
    const fate = options.revoke ? 'stop working within a minute' : 'work until they expire';
    return `The key ${kid} signs from now on. Tokens signed before ${fate}.`;
  },
};
