import { answerParent } from '@orrery/runtime/answer-parent';
import { loadModule, parsePlPgSQLSync, parseSync, type Node } from 'libpg-query';
import { findAll, nameIn } from '../syntax-tree.ts';

/** The syntax trees of all the SQL that something runs, or why that cannot be told. */
export type Parsed = { readonly trees: readonly unknown[] } | { readonly reason: string };

const treesOf = (text: string): Node[] => (parseSync(text).stmts ?? []).flatMap(({ stmt }) => stmt ?? []);

/** Any other runs SQL that is not in the text, or reads from a cursor that may have been opened elsewhere. */
const notPlain =
  /^dynquery$|^PLpgSQL_stmt_(?!(block|assign|if|case|loop|while|for[is]|foreach_a|exit|return(_next|_query)?|raise|assert|execsql|perform)$)/;

/** PostgreSQL's `RawParseMode`: a statement is 0 and an expression is 2. The rest are assignments. */
function asStatement({ query, parseMode }: { query: string; parseMode: number }): string {
  if (parseMode === 0) return query;
  return `select ${parseMode === 2 ? query : query.replace(/:?=/, ',')}`;
}

function bodyOf(definition: string): Parsed {
  const [tree] = treesOf(definition);
  const {
    parameters,
    options = [],
    sql_body,
  } = tree && 'CreateFunctionStmt' in tree ? tree.CreateFunctionStmt : {};
  const option = (name: string): string =>
    nameIn(options.find((each) => 'DefElem' in each && each.DefElem.defname === name));
  const defaults = [...findAll(parameters, 'defexpr')];
  if (option('language') === 'sql') return { trees: [...defaults, sql_body ?? treesOf(option('as'))] };
  const body = parsePlPgSQLSync(definition);
  if (!findAll(body, notPlain).next().done) return { reason: 'uses dynamic SQL, a cursor or a procedure' };
  const texts = Array.from(findAll(body, 'PLpgSQL_expr'), (each) => asStatement(Object(each)));
  return { trees: [...defaults, ...texts.flatMap(treesOf)] };
}

const parsing =
  (parse: (text: string) => Parsed) =>
  async (text: string): Promise<Parsed> => {
    await loadModule();
    try {
      return parse(text);
    } catch {
      return { reason: 'cannot be parsed' };
    }
  };

const tasks = {
  statement: parsing((text) => ({ trees: treesOf(text) })),
  /** A `CREATE FUNCTION` in SQL or PL/pgSQL. */
  function: parsing(bodyOf),
};

export type ParserTasks = typeof tasks;

answerParent(tasks);
