export interface Statement {
  /** Without its semicolon, and without the comments before it. */
  readonly text: string;
  readonly line: number;
  /** Its names and keywords with a space after each: no comments, strings or punctuation but the dot. */
  readonly words: string;
}

const token =
  /(?<space>\s+)|(?<comment>--.*)|(?<block>\/\*)|(?<dollar>\$(?:[A-Za-z_\P{ASCII}][\w\P{ASCII}]*)?\$)|(?<quote>[eE]?')|(?<word>"[^"]*"(?:"[^"]*")*|[A-Za-z_\P{ASCII}][\w$\P{ASCII}]*|\.)|(?<meta>\\.*)|[^]/uy;

/** Where the first match of `pattern` from `start` on ends for which `isEnd` holds, or Infinity. */
function skip(sql: string, start: number, pattern: RegExp, isEnd: (found: string) => boolean): number {
  pattern.lastIndex = start;
  for (let match = pattern.exec(sql); match; match = pattern.exec(sql))
    if (isEnd(match[0])) return pattern.lastIndex;
  return Infinity;
}

function endOf(
  sql: string,
  { block, dollar, quote }: Record<string, string | undefined>,
  from: number,
): number {
  let depth = 1;
  if (block) return skip(sql, from, /\/\*|\*\//g, (found) => (depth += found === '/*' ? 1 : -1) === 0);
  if (quote) return skip(sql, from, quote === "'" ? /''?/g : /\\[^]|''?/g, (found) => found === "'");
  if (!dollar) return from;
  const closing = sql.indexOf(dollar, from);
  return closing < 0 ? Infinity : closing + dollar.length;
}

interface Token {
  readonly at: number;
  /** Infinity if it is never closed. */
  readonly end: number;
  /** Of a string or a block comment, only what opens it. */
  readonly text: string;
  readonly groups: Record<string, string | undefined>;
}

export function* tokensOf(sql: string): Generator<Token> {
  for (let at = 0; at < sql.length;) {
    token.lastIndex = at;
    const match = token.exec(sql);
    const [text, groups] = [match?.[0] ?? ' ', match?.groups ?? {}];
    const end = endOf(sql, groups, at + text.length);
    yield { at, end, text, groups };
    at = end;
  }
}

/** Splits a script where psql would. A command of psql's own, such as `\connect`, is a statement by itself. */
export function* splitStatements(sql: string): Generator<Statement> {
  let [line, counted, depth, previous] = [1, 0, 0, ''];
  let start: number | undefined;
  let words = '';

  function finish(end: number): Statement[] {
    if (start === undefined) return [];
    line += sql.slice(counted, start).split('\n').length - 1;
    const statement = { text: sql.slice(start, end), line, words };
    [counted, start, words, depth] = [start, undefined, '', 0];
    return [statement];
  }

  for (const { at, end, text, groups } of tokensOf(sql)) {
    // A comment that is never closed is kept, for the server to refuse.
    const isBlank = groups.space || groups.comment || (groups.block && end !== Infinity);
    if (groups.meta) {
      yield* finish(at);
      start = at;
      yield* finish(end);
    } else if (text === ';' && depth <= 0) {
      yield* finish(at);
    } else if (!isBlank) {
      start ??= at;
      // The start says what a statement is, and an insert may go on for megabytes.
      if (groups.word && words.length < 500) words += `${text} `;
      // A function's body between BEGIN ATOMIC and END has semicolons of its own.
      const mayNest = groups.word && /^create (or replace )?(function|procedure) /i.test(words);
      if (text === '(' || (mayNest && /^begin atomic$| case$/i.test(`${previous} ${text}`))) depth++;
      if (text === ')' || (mayNest && /^end$/i.test(text))) depth--;
      previous = text;
    }
  }
  yield* finish(sql.length);
}
