// Written by `npm run generate`. Do not edit.
import type { DefineRoute } from 'orrery/gateway';
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** An omitted field stays as it is. */
export type ProfileInput = {
  /** One that is taken is CONFLICT. The old one is free at once. */
  username?: string | null | undefined;
  name?: string | null | undefined;
  email?: string | null | undefined;
};

export type SignInData = {
  /** A username or an email address. */
  username: string;
  password: string;
};

export type SignUpData = {
  /** Up to 64 characters. */
  username: string;
  /** From 8 to 1,024 characters. */
  password: string;
  email: string;
  /** The username, unless given. */
  name?: string | null | undefined;
  /** What else this project asks of a new user. One that asks nothing refuses it. */
  attributes?: unknown;
};

export type GetArticlesQueryVariables = Exact<{
  tag?: string | null | undefined;
  author?: string | null | undefined;
  user: string;
  ofUser: boolean;
  ofFan: boolean;
  offset?: number | null | undefined;
  limit?: number | null | undefined;
}>;


export type GetArticlesQuery = { articles?: { total: number, articles: Array<{ slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null }> } | null, user?: { articles?: { total: number, articles: Array<{ slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null }> } | null, favorites?: { total: number, articles: Array<{ slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null }> } | null } | null };

export type PageFragment = { total: number, articles: Array<{ slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null }> };

export type PreviewFragment = { slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null };

export type ProfileFragment = { username: string, bio: string | null, image: string | null, isFollowed: boolean | null };

export type GetArticlesFeedQueryVariables = Exact<{
  offset?: number | null | undefined;
  limit?: number | null | undefined;
}>;


export type GetArticlesFeedQuery = { me: { feed: { total: number, articles: Array<{ slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null }> } | null } | null };

export type GetArticleQueryVariables = Exact<{
  slug: string;
}>;


export type GetArticleQuery = { article: { body: string, slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null } | null };

export type ArticleFragment = { body: string, slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null };

export type CreateArticleMutationVariables = Exact<{
  title: string;
  description: string;
  body: string;
  tags?: Array<string> | string | null | undefined;
}>;


export type CreateArticleMutation = { article: { body: string, slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null } | null };

export type UpdateArticleMutationVariables = Exact<{
  slug: string;
  title?: string | null | undefined;
  description?: string | null | undefined;
  body?: string | null | undefined;
  tags?: Array<string> | string | null | undefined;
}>;


export type UpdateArticleMutation = { article: { body: string, slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null } | null };

export type DeleteArticleMutationVariables = Exact<{
  slug: string;
}>;


export type DeleteArticleMutation = { deleteArticle: boolean | null };

export type CreateArticleFavoriteMutationVariables = Exact<{
  slug: string;
}>;


export type CreateArticleFavoriteMutation = { article: { body: string, slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null } | null };

export type DeleteArticleFavoriteMutationVariables = Exact<{
  slug: string;
}>;


export type DeleteArticleFavoriteMutation = { article: { body: string, slug: string, title: string, description: string, createdAt: string, updatedAt: string, favoritesCount: number, tagList: Array<string>, favorited: boolean, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null } | null };

export type GetArticleCommentsQueryVariables = Exact<{
  slug: string;
}>;


export type GetArticleCommentsQuery = { article: { comments: Array<{ id: string, body: string, createdAt: string, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null }> } | null };

export type CommentFragment = { id: string, body: string, createdAt: string, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null };

export type CreateArticleCommentMutationVariables = Exact<{
  slug: string;
  body: string;
}>;


export type CreateArticleCommentMutation = { addComment: { id: string, body: string, createdAt: string, author: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null } | null };

export type DeleteArticleCommentMutationVariables = Exact<{
  slug: string;
  id: string | number;
}>;


export type DeleteArticleCommentMutation = { deleteComment: boolean | null };

export type GetTagsQueryVariables = Exact<{ [key: string]: never; }>;


export type GetTagsQuery = { tags: Array<string> };

export type LoginMutationVariables = Exact<{
  data: SignInData;
}>;


export type LoginMutation = { signIn: { token: string, user: { email: string | null, username: string, bio: string | null, image: string | null, isFollowed: boolean | null } } | null };

export type SessionFragment = { token: string, user: { email: string | null, username: string, bio: string | null, image: string | null, isFollowed: boolean | null } };

export type AccountFragment = { email: string | null, username: string, bio: string | null, image: string | null, isFollowed: boolean | null };

export type CreateUserMutationVariables = Exact<{
  data: SignUpData;
}>;


export type CreateUserMutation = { signUp: { token: string, user: { email: string | null, username: string, bio: string | null, image: string | null, isFollowed: boolean | null } } | null };

export type GetCurrentUserQueryVariables = Exact<{ [key: string]: never; }>;


export type GetCurrentUserQuery = { me: { email: string | null, username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null };

export type UpdateCurrentUserMutationVariables = Exact<{
  account: ProfileInput;
  bio?: string | null | undefined;
  image?: string | null | undefined;
  currentPassword?: string | null | undefined;
  password?: string | null | undefined;
  hasPassword: boolean;
}>;


export type UpdateCurrentUserMutation = { updateProfile: { id: string } | null, describeMe: { email: string | null, username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null, changePassword?: { token: string } | null };

export type GetProfileByUsernameQueryVariables = Exact<{
  username: string;
}>;


export type GetProfileByUsernameQuery = { user: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null };

export type FollowUserByUsernameMutationVariables = Exact<{
  username: string;
}>;


export type FollowUserByUsernameMutation = { user: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null };

export type UnfollowUserByUsernameMutationVariables = Exact<{
  username: string;
}>;


export type UnfollowUserByUsernameMutation = { user: { username: string, bio: string | null, image: string | null, isFollowed: boolean | null } | null };

export type GetAvatarQueryVariables = Exact<{
  id: string | number;
}>;


export type GetAvatarQuery = { avatar: { type: string, base64: string } | null };

type Found<Data, Path> = Path extends [infer Key extends keyof Data, ...infer Rest]
  ? Omit<Data, Key> & Record<Key, Found<NonNullable<Data[Key]>, Rest>>
  : Data;

export interface Operations {
  GetArticles: { data: Found<GetArticlesQuery, []>; path: Pick<GetArticlesQueryVariables, never>; variables: Omit<GetArticlesQueryVariables, never> };
  GetArticlesFeed: { data: Found<GetArticlesFeedQuery, ["me"]>; path: Pick<GetArticlesFeedQueryVariables, never>; variables: Omit<GetArticlesFeedQueryVariables, never> };
  GetArticle: { data: Found<GetArticleQuery, ["article"]>; path: Pick<GetArticleQueryVariables, 'slug'>; variables: Omit<GetArticleQueryVariables, 'slug'> };
  CreateArticle: { data: Found<CreateArticleMutation, ["article"]>; path: Pick<CreateArticleMutationVariables, never>; variables: Omit<CreateArticleMutationVariables, never> };
  UpdateArticle: { data: Found<UpdateArticleMutation, ["article"]>; path: Pick<UpdateArticleMutationVariables, 'slug'>; variables: Omit<UpdateArticleMutationVariables, 'slug'> };
  DeleteArticle: { data: Found<DeleteArticleMutation, []>; path: Pick<DeleteArticleMutationVariables, 'slug'>; variables: Omit<DeleteArticleMutationVariables, 'slug'> };
  CreateArticleFavorite: { data: Found<CreateArticleFavoriteMutation, ["article"]>; path: Pick<CreateArticleFavoriteMutationVariables, 'slug'>; variables: Omit<CreateArticleFavoriteMutationVariables, 'slug'> };
  DeleteArticleFavorite: { data: Found<DeleteArticleFavoriteMutation, ["article"]>; path: Pick<DeleteArticleFavoriteMutationVariables, 'slug'>; variables: Omit<DeleteArticleFavoriteMutationVariables, 'slug'> };
  GetArticleComments: { data: Found<GetArticleCommentsQuery, ["article"]>; path: Pick<GetArticleCommentsQueryVariables, 'slug'>; variables: Omit<GetArticleCommentsQueryVariables, 'slug'> };
  CreateArticleComment: { data: Found<CreateArticleCommentMutation, ["addComment"]>; path: Pick<CreateArticleCommentMutationVariables, 'slug'>; variables: Omit<CreateArticleCommentMutationVariables, 'slug'> };
  DeleteArticleComment: { data: Found<DeleteArticleCommentMutation, []>; path: Pick<DeleteArticleCommentMutationVariables, 'slug' | 'id'>; variables: Omit<DeleteArticleCommentMutationVariables, 'slug' | 'id'> };
  GetTags: { data: Found<GetTagsQuery, []>; path: Pick<GetTagsQueryVariables, never>; variables: Omit<GetTagsQueryVariables, never> };
  Login: { data: Found<LoginMutation, ["signIn"]>; path: Pick<LoginMutationVariables, never>; variables: Omit<LoginMutationVariables, never> };
  CreateUser: { data: Found<CreateUserMutation, ["signUp"]>; path: Pick<CreateUserMutationVariables, never>; variables: Omit<CreateUserMutationVariables, never> };
  GetCurrentUser: { data: Found<GetCurrentUserQuery, ["me"]>; path: Pick<GetCurrentUserQueryVariables, never>; variables: Omit<GetCurrentUserQueryVariables, never> };
  UpdateCurrentUser: { data: Found<UpdateCurrentUserMutation, ["describeMe"]>; path: Pick<UpdateCurrentUserMutationVariables, never>; variables: Omit<UpdateCurrentUserMutationVariables, never> };
  GetProfileByUsername: { data: Found<GetProfileByUsernameQuery, ["user"]>; path: Pick<GetProfileByUsernameQueryVariables, 'username'>; variables: Omit<GetProfileByUsernameQueryVariables, 'username'> };
  FollowUserByUsername: { data: Found<FollowUserByUsernameMutation, ["user"]>; path: Pick<FollowUserByUsernameMutationVariables, 'username'>; variables: Omit<FollowUserByUsernameMutationVariables, 'username'> };
  UnfollowUserByUsername: { data: Found<UnfollowUserByUsernameMutation, ["user"]>; path: Pick<UnfollowUserByUsernameMutationVariables, 'username'>; variables: Omit<UnfollowUserByUsernameMutationVariables, 'username'> };
  GetAvatar: { data: Found<GetAvatarQuery, ["avatar"]>; path: Pick<GetAvatarQueryVariables, 'id'>; variables: Omit<GetAvatarQueryVariables, 'id'> };
}

export const route: DefineRoute<Operations> = (operation, functions) => ({ ...functions, operation });
