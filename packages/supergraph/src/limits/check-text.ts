import { Lexer, Source, TokenKind } from 'graphql';
import { checkLimit, checkNesting, type Limits } from './limits.ts';

/** The limits that guard the parser. */
export function checkText(query: string, limits: Limits): void {
  checkLimit(limits, 'queryLength', query.length);

  const lexer = new Lexer(new Source(query));
  let tokens = 0;
  let nesting = 0;
  let deepest = 0;
  for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
    if (++tokens === 2 * limits.max.tokens) checkLimit(limits, 'tokens', tokens);
    if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) deepest = Math.max(deepest, ++nesting);
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) nesting--;
  }
  checkLimit(limits, 'tokens', tokens);
  checkNesting(limits, deepest);
}
