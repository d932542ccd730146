import { randomUUID } from 'node:crypto';

export const session = '{ token refreshToken expiresAt user { id username name email role } }';
export const signUp = `mutation ($data: SignUpData!) { signUp(data: $data) ${session} }`;
export const signIn = `mutation ($data: SignInData!) { signIn(data: $data) ${session} }`;
export const refresh = `mutation ($refreshToken: String!) { refreshSession(refreshToken: $refreshToken) ${session} }`;

export function newAccount(changes = {}) {
  const username = `user-${randomUUID()}`;
  return {
    variables: { data: { username, password: 'password', email: `${username}@example.com`, ...changes } },
  };
}

export function credentials(username, password = 'password') {
  return { variables: { data: { username, password } } };
}

export async function isValid(auth, token) {
  return (
    await auth.data('query ($token: String!) { validateToken(token: $token) }', { variables: { token } })
  ).validateToken;
}
