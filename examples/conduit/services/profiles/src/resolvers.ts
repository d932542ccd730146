import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { fileTypeFromBuffer } from 'file-type';
import { sql } from 'kysely';
import { ApiError, optional, parseInput, requireUser, storableText, writeReferring } from 'orrery/subgraph';
import { z } from 'zod';
import { findUser } from './generated/calls.ts';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context, Db } from './generated/tables.ts';

const description = z.object({ bio: optional(storableText(2000)), image: optional(storableText(2000)) });

async function saveProfile(db: Db, id: string, fields: z.infer<typeof description>): Promise<{ id: string }> {
  const row = { user_id: id, ...fields };
  const insert = db.insertInto('profiles').values(row);
  await insert.onConflict((taken) => taken.column('user_id').doUpdateSet(row)).execute();
  const unused = sql`delete from avatars where user_id = ${id} and '/api/avatars/' || id <> ${fields.image}`;
  if (fields.image !== undefined) await unused.execute(db);
  return { id };
}

async function setFollow(context: Context, username: string, isOn: boolean): Promise<{ id: string }> {
  const { userByUsername: user } = await context.callService(findUser, { username });
  if (!user) throw new ApiError('NOT_FOUND', 'There is no such user.');
  const row = { follower_id: requireUser(context.caller).id, followed_id: user.id };
  const ids = { 'follows.follower_id': row.follower_id, 'follows.followed_id': user.id };
  await writeReferring(context, ids, async (db) => {
    const insert = db.insertInto('follows').values(row);
    const remove = db.deleteFrom('follows').where(({ and }) => and(row));
    await (isOn ? insert.onConflict((taken) => taken.doNothing()) : remove).execute();
  });
  return user;
}

export const resolvers: Resolvers = {
  Query: { avatar: (_, { id }, { load }) => load.avatars.byId(id) },
  Mutation: {
    describeMe(_, args, context) {
      const [{ id }, fields] = [requireUser(context.caller), parseInput(description, args)];
      return writeReferring(context, { 'profiles.user_id': id }, (db) => saveProfile(db, id, fields));
    },
    async setAvatar(_, { file }, context) {
      const bytes = await buffer(file.createReadStream());
      const type = (await fileTypeFromBuffer(bytes))?.mime ?? '';
      if (bytes.length > 2 ** 20 || !/^image\/(png|jpeg|gif|webp)$/.test(type))
        throw new ApiError('BAD_USER_INPUT', 'An avatar is a PNG, JPEG, GIF or WebP of up to 1 MB.');
      const row = { id: randomUUID(), user_id: requireUser(context.caller).id, type, bytes };
      return writeReferring(context, { 'profiles.user_id': row.user_id }, async (db) => {
        const user = await saveProfile(db, row.user_id, { image: `/api/avatars/${row.id}` });
        await db.insertInto('avatars').values(row).execute();
        return user;
      });
    },
    followUser: (_, { username }, context) => setFollow(context, username, true),
    unfollowUser: (_, { username }, context) => setFollow(context, username, false),
  },
  Avatar: { base64: ({ bytes }) => bytes.toString('base64') },
  User: {
    bio: async ({ id }, _, { load }) => (await load.profiles.byUserId(id))?.bio,
    image: async ({ id }, _, { load }) => (await load.profiles.byUserId(id))?.image,
    isFollowed: async ({ id }, _, { caller, load }) =>
      caller.signedIn && !!(await load.follows.byFollowerIdAndFollowedId(caller.id, id)),
    followedIds: async ({ id }, _, { load }) =>
      (await load.follows.byFollowerId(id)).map(({ followedId }) => followedId),
  },
};
