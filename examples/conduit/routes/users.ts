import { z } from 'zod';
import { route, type AccountFragment, type ProfileFragment } from '../generated/operations.ts';

export const text = z.string();
const short = z.preprocess((given) => (given === null ? '' : given), text.max(2000).regex(/^[^\0\p{Cs}]*$/u));
export const profile = z.object({ username: text, bio: text, image: text, following: z.boolean() });
const response = z.object({ user: profile.omit({ following: true }).extend({ email: text, token: text }) });

// The update is three mutations in two services, so what a later one would refuse is refused here first.
const changes = z
  .object({ email: text, username: text, bio: short, image: short, currentPassword: text })
  .extend({ password: z.literal('').or(text.min(8).max(1024)) })
  .partial()
  .refine((user) => Object.keys(user).length > 0, 'Give at least one field.')
  .refine((user) => !user.password || user.currentPassword, 'A new password needs currentPassword.');

/** An author is null for a moment after their account is deleted. */
export function toProfile(user: ProfileFragment | null): z.input<typeof profile> {
  const { username = '', bio, image, isFollowed } = user ?? {};
  return { username, bio: bio ?? '', image: image ?? '', following: !!isFollowed };
}

function toUser(user: AccountFragment, token = ''): z.input<typeof response> {
  return { user: { ...toProfile(user), email: user.email ?? '', token } };
}

export const userRoutes = [
  route('Login', {
    body: z.object({ user: z.object({ email: text, password: text }) }),
    request: ({ body: { user } }) => ({ data: { username: user.email, password: user.password } }),
    response,
    answer: ({ signIn }) => toUser(signIn.user, signIn.token),
  }),
  route('CreateUser', {
    body: z.object({ user: z.object({ username: text, email: text, password: text }) }),
    request: ({ body }) => ({ data: body.user }),
    response,
    answer: ({ signUp }) => toUser(signUp.user, signUp.token),
  }),
  route('GetCurrentUser', { response, answer: ({ me }, { token }) => toUser(me, token) }),
  route('UpdateCurrentUser', {
    body: z.object({ user: changes }),
    request({ body }) {
      const { email, username, currentPassword: proof, ...others } = body.user;
      const hasPassword = !!others.password;
      return { ...others, account: { email, username }, currentPassword: proof || null, hasPassword };
    },
    response,
    answer: ({ describeMe, changePassword }, { token }) => toUser(describeMe, changePassword?.token ?? token),
  }),
  ...(['GetProfileByUsername', 'FollowUserByUsername', 'UnfollowUserByUsername'] as const).map((name) =>
    route(name, { response: z.object({ profile }), answer: ({ user }) => ({ profile: toProfile(user) }) }),
  ),
  route('GetAvatar', {
    produces: ['image/png', 'image/jpeg', 'image/gif', 'image/webp'],
    answer: ({ avatar }) => new Blob([Buffer.from(avatar.base64, 'base64')], { type: avatar.type }),
  }),
];
