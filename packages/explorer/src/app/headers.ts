/** The header editor's JSON, or undefined while it is not valid. */
export function parseHeaders(text: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(text.trim() || '{}'));
  } catch {
    return undefined;
  }
}

export function authorizationName(headers: Record<string, unknown>): string {
  return Object.keys(headers).find((key) => key.toLowerCase() === 'authorization') ?? 'Authorization';
}

export function authorizationIn(text: string): string | undefined {
  const headers = parseHeaders(text) ?? {};
  const value = headers[authorizationName(headers)];
  return typeof value === 'string' ? value : undefined;
}
