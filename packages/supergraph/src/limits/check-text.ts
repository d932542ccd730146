import { Lexer, Source, TokenKind } from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import { enforce } from './enforce.ts';

/** Inline fragments and input values nest too. This much more than the depth limit keeps any stack safe. */
export const nestingAllowance = 50;

/** The limits that guard the parser. */
export function checkText(query: string, settings: GatewaySettings): void {
  enforce('queryLength', settings.ORRERY_MAX_QUERY_LENGTH, query.length);

  const lexer = new Lexer(new Source(query));
  let tokens = 0;
  let nesting = 0;
  let deepest = 0;
  for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
    if (++tokens > 5 * settings.ORRERY_MAX_TOKENS) break;
    if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) deepest = Math.max(deepest, ++nesting);
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) nesting--;
  }
  enforce('tokens', settings.ORRERY_MAX_TOKENS, tokens);
  if (deepest > settings.ORRERY_MAX_DEPTH + nestingAllowance)
    enforce('depth', settings.ORRERY_MAX_DEPTH, deepest);
}
