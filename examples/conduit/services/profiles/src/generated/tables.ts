// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from 'orrery/subgraph';
import { type Generated, type Kysely } from 'kysely';

/** For Kysely, as the migrations make them. */
export interface Tables {
  avatars: {
    id: string;
    user_id: string;
    type: string;
    bytes: Buffer;
  };
  follows: {
    follower_id: string;
    followed_id: string;
  };
  profiles: {
    user_id: string;
    bio: Generated<string>;
    image: Generated<string>;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  avatars: {
    readonly id: string;
    readonly userId: string;
    readonly type: string;
    readonly bytes: Buffer;
  };
  follows: {
    readonly followerId: string;
    readonly followedId: string;
  };
  profiles: {
    readonly userId: string;
    readonly bio: string;
    readonly image: string;
  };
}

/** For `select` and `returning`. */
export const columns = {
  avatars: ["avatars.id", "avatars.user_id as userId", "avatars.type", "avatars.bytes"],
  follows: ["follows.follower_id as followerId", "follows.followed_id as followedId"],
  profiles: ["profiles.user_id as userId", "profiles.bio", "profiles.image"],
} as const;

export interface Load {
  readonly avatars: TableLoader<Tables, "avatars", Rows["avatars"]> & {
    byId(key: unknown): Lookup<Rows["avatars"]>;
    byUserId(key: unknown): Lookup<Rows["avatars"]>;
  };
  readonly follows: TableLoader<Tables, "follows", Rows["follows"]> & {
    byFollowerIdAndFollowedId(key1: unknown, key2: unknown): Lookup<Rows["follows"]>;
    /** In the order of followedId. */
    byFollowerId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["follows"][]>;
    /** In the order of followedId. */
    pageByFollowerId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["follows"]>>;
    countByFollowerId(key: unknown): Promise<number>;
    /** In the order of followerId. */
    byFollowedId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["follows"][]>;
    /** In the order of followerId. */
    pageByFollowedId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["follows"]>>;
    countByFollowedId(key: unknown): Promise<number>;
  };
  readonly profiles: TableLoader<Tables, "profiles", Rows["profiles"]> & {
    byUserId(key: unknown): Lookup<Rows["profiles"]>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, 'User'> = {
  tables: {
    avatars: {
      name: "avatars",
      columns: {
        id: { name: "id", type: "uuid" },
        userId: { name: "user_id", type: "uuid" },
        type: { name: "type", type: "text", isLong: true },
        bytes: { name: "bytes", type: "bytea" },
      },
      primaryKey: ["id"],
      unique: [["id"],["userId"]],
      indexed: {},
    },
    follows: {
      name: "follows",
      columns: {
        followerId: { name: "follower_id", type: "uuid" },
        followedId: { name: "followed_id", type: "uuid" },
      },
      primaryKey: ["followerId","followedId"],
      unique: [["followerId","followedId"]],
      indexed: {
        followerId: ["followedId"],
        followedId: ["followerId"],
      },
    },
    profiles: {
      name: "profiles",
      columns: {
        userId: { name: "user_id", type: "uuid" },
        bio: { name: "bio", type: "text", isLong: true },
        image: { name: "image", type: "text", isLong: true },
      },
      primaryKey: ["userId"],
      unique: [["userId"]],
      indexed: {},
    },
  },
  types: {
    Avatar: {
      table: "avatars",
      keys: [],
      links: {},
      texts: ["type"],
    },
  },
  pages: {},
  owners: {
    User: "auth",
  },
};
