import type { A_Expr, Alias, ColumnRef, JoinExpr, Node, RangeVar, SelectStmt } from 'libpg-query';
import { keyForms, type TrackedTable } from '../changes/tracked-tables.ts';
import { nameIn, namesIn } from '../syntax-tree.ts';
import { as, has, isCallOf } from './nodes.ts';
import { resolve, type Columns, type Item, type Scan, type Scope, type Source } from './scope.ts';

/** What following a statement's names through its scopes shows. Whatever is not in here has to be taken at its worst. */
export interface Trace {
  /** The names that stand for a `WITH` query. */
  readonly ctes: Set<RangeVar>;
  readonly scans: Map<RangeVar, Scan>;
  /** Each name that stands for one column, and each `*` that covers no table, with its source if it has one. */
  readonly columns: Map<ColumnRef, Source | undefined>;
  /** Each select with the scans in its FROM clause, and its columns. */
  readonly selects: { readonly select: SelectStmt; readonly scans: Scan[]; readonly columns: Columns }[];
}

/** `$1`, or that as a type which keeps a key's value. */
function parameterIn(node: Node | undefined, isArray: boolean): Source | undefined {
  const cast = as('TypeCast', node);
  if (cast && (cast.typeName?.typmods || !keyForms.has(nameIn(cast.typeName?.names)))) return undefined;
  const number = as('ParamRef', cast?.arg ?? node)?.number;
  return number === undefined ? undefined : { parameters: [number], isArray };
}

function unnested(node: Node | undefined): Source | undefined {
  const [only, ...others] = as('FuncCall', node)?.args ?? [];
  return isCallOf(/^unnest$/, node) && others.length === 0 ? parameterIn(only, true) : undefined;
}

function sourceOf(node: Node | undefined, scope: Scope): Source | undefined {
  return resolve(as('ColumnRef', node), scope)?.source ?? parameterIn(node, false) ?? unnested(node);
}

/** The pairs of a column and a source that a comparison makes equal. */
function equalities(
  { kind, name, lexpr, rexpr }: A_Expr,
  scope: Scope,
): [Node | undefined, Source | undefined][] {
  if (namesIn(name).join() !== '=') return [];
  if (kind === 'AEXPR_OP_ANY') return [[lexpr, parameterIn(rexpr, true)]];
  if (kind === 'AEXPR_OP')
    return [
      [lexpr, sourceOf(rexpr, scope)],
      [rexpr, sourceOf(lexpr, scope)],
    ];
  const numbers = (as('List', rexpr)?.items ?? []).map((item) => as('ParamRef', item)?.number);
  return kind === 'AEXPR_IN' && numbers.every((each) => each !== undefined)
    ? [[lexpr, { parameters: numbers, isArray: false }]]
    : [];
}

/** Notes what a condition requires of the tables whose other rows it drops. */
function restrict(condition: Node | undefined, filtered: readonly Item[], scope: Scope): void {
  const { boolop, args = [] } = as('BoolExpr', condition) ?? {};
  if (boolop === 'AND_EXPR') for (const each of args) restrict(each, filtered, scope);
  for (const [side, source] of equalities(as('A_Expr', condition) ?? {}, scope)) {
    const { item } = resolve(as('ColumnRef', side), scope) ?? {};
    if (item && source && filtered.includes(item))
      item.scan?.conditions.push({ column: nameIn(side), source });
  }
}

function renamed(columns: Columns, names: readonly Node[] | undefined): Columns {
  return columns?.map(([name, source], index) => [names?.[index] ? nameIn(names[index]) : name, source]);
}

const aliased = (alias: Alias | undefined, columns: Columns, name?: string): Item => ({
  name: alias?.aliasname ?? name,
  columns: renamed(columns, alias?.colnames),
});

/** `tableOf` gives the tracked table that a name stands for, if it is no `WITH` query's. */
export function traceColumns(trees: unknown, tableOf: (node: RangeVar) => TrackedTable | undefined): Trace {
  const trace: Trace = { ctes: new Set(), scans: new Map(), columns: new Map(), selects: [] };

  function visit(tree: unknown, scope: Scope): void {
    if (typeof tree !== 'object' || tree === null) return;
    const [select, reference] = [as('SelectStmt', tree), as('ColumnRef', tree)];
    const found = resolve(reference, scope);
    if (reference && found) trace.columns.set(reference, found.source);
    if (select) visitSelect(select, scope);
    else for (const child of Object.values(tree)) visit(child, scope);
  }

  function named(node: RangeVar, { ctes }: Scope): Item {
    const { schemaname, relname = '', alias } = node;
    if (!schemaname && ctes.has(relname))
      return (trace.ctes.add(node), aliased(alias, ctes.get(relname), relname));
    const table = tableOf(node);
    if (!table || alias?.colnames) return aliased(alias, undefined, relname);
    const scan = { node, table, conditions: [] };
    trace.scans.set(node, scan);
    const columns = table.columns.map((column) => [column, { scan, column }] as const);
    return { ...aliased(alias, columns, relname), scan };
  }

  function joined(join: JoinExpr, before: readonly Item[], scope: Scope): Item[] {
    const left = itemsOf(join.larg, before, scope);
    const right = itemsOf(join.rarg, [...before, ...left], scope);
    const items = [...left, ...right];
    const filtered: Record<string, Item[]> = { JOIN_INNER: items, JOIN_LEFT: right, JOIN_RIGHT: left };
    restrict(join.quals, filtered[join.jointype ?? ''] ?? [], { ...scope, items });
    visit(join.quals, { ...scope, items });
    if (join.alias) return [aliased(join.alias, undefined)];
    // A column that two sides share may come from either.
    return join.usingClause || join.isNatural ? [...items, { name: undefined, columns: undefined }] : items;
  }

  /** A lateral item sees those before it. */
  function itemsOf(node: Node | undefined, before: readonly Item[], scope: Scope): Item[] {
    const [table, join, subquery] = [as('RangeVar', node), as('JoinExpr', node), as('RangeSubselect', node)];
    if (table) return [named(table, scope)];
    if (join) return joined(join, before, scope);
    if (subquery) {
      const items = subquery.lateral ? before : [];
      return [
        aliased(subquery.alias, visitSelect(as('SelectStmt', subquery.subquery) ?? {}, { ...scope, items })),
      ];
    }
    visit(node, { ...scope, items: before });
    const { functions = [], alias, ordinality } = as('RangeFunction', node) ?? {};
    const source = functions.length === 1 ? unnested(as('List', functions[0])?.items?.[0]) : undefined;
    return [aliased(alias, source && alias && !ordinality ? [[alias.aliasname, source]] : undefined)];
  }

  function withCtes({ withClause }: SelectStmt, outer: Scope): Scope {
    const ctes = new Map(outer.ctes);
    const scope = { items: [], ctes, outer };
    const listed = (withClause?.ctes ?? []).map((each) => as('CommonTableExpr', each) ?? {});
    if (withClause?.recursive) for (const { ctename = '' } of listed) ctes.set(ctename, undefined);
    for (const { ctename = '', ctequery, aliascolnames } of listed) {
      const columns = visitSelect(as('SelectStmt', ctequery) ?? {}, scope);
      if (!withClause?.recursive) ctes.set(ctename, renamed(columns, aliascolnames));
    }
    return scope;
  }

  function outputOf(target: Node, scope: Scope): Columns {
    const { name, val } = as('ResTarget', target) ?? {};
    const reference = as('ColumnRef', val);
    if (reference && has(reference, 'A_Star')) {
      const qualifier = namesIn(reference).join('.');
      const items = scope.items.filter((item) => !qualifier || item.name === qualifier);
      if (items.length === 0 || items.some(({ columns }) => !columns)) return undefined;
      if (!items.some(({ scan }) => scan)) trace.columns.set(reference, undefined);
      return items.flatMap(({ columns = [] }) => columns);
    }
    // PostgreSQL makes up a name for any other expression, which could hide an outer column.
    const called = as('FuncCall', val)?.funcname;
    const own = name ?? (reference || called ? nameIn(reference ?? called) : undefined);
    return own !== undefined || as('A_Const', val) ? [[own, sourceOf(val, scope)]] : undefined;
  }

  function visitSelect(select: SelectStmt, outer: Scope): Columns {
    const { withClause: _, fromClause = [], larg, rarg, ...rest } = select;
    const around = withCtes(select, outer);
    const branches = [larg, rarg].map((branch) => branch && visitSelect(branch, around));
    const items: Item[] = [];
    for (const node of fromClause) items.push(...itemsOf(node, [...items], around));
    const scope = { ...around, items };
    restrict(select.whereClause, items, scope);
    visit(rest, scope);
    const outputs = select.targetList?.map((target) => outputOf(target, scope));
    const columns = outputs?.every((each) => each !== undefined)
      ? outputs.flat()
      : branches[0]?.map(([name]) => [name, undefined] as const);
    trace.selects.push({ select, columns, scans: items.flatMap(({ scan }) => scan ?? []) });
    return columns;
  }

  visit(trees, { items: [], ctes: new Map(), outer: undefined });
  return trace;
}
