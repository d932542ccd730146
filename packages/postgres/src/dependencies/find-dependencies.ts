import type { QueryExecutorProvider } from 'kysely';
import type { RangeVar } from 'libpg-query';
import type { Tracking } from '../changes/install-tracking.ts';
import type { TrackedTable } from '../changes/tracked-tables.ts';
import { findAll, nameIn, namesIn } from '../syntax-tree.ts';
import { clockColumns, timeFunctions } from './clock.ts';
import { readsCounters } from './counters.ts';
import { keysOf, type Key } from './keys.ts';
import { findRelations, findRoutines, type Calls, type Relation, type Routine } from './look-up.ts';
import { all, has } from './nodes.ts';
import { leavesChoice, leavesOrder } from './open-order.ts';
import { parse } from './parse.ts';
import type { Parsed } from './parser-process.ts';
import { traceColumns } from './trace-columns.ts';

export interface TableRead {
  readonly table: TrackedTable;
  readonly readsCounters: boolean;
  /** Any one of these finds all the rows that matter. With none, every row does. */
  readonly keys: readonly Key[];
}

/** All that a statement's result is made from, beside its parameters. */
export interface Dependencies {
  readonly reads: readonly TableRead[];
  /** Each `table.column` that it compares with the time. */
  readonly clock: readonly string[];
  /** Whether PostgreSQL is free to choose among rows, so that two right results can differ. */
  readonly leavesChoice: boolean;
  /** Whether it is free to choose their order. */
  readonly leavesOrder: boolean;
}

class Unknown extends Error {}

interface Place {
  readonly db: QueryExecutorProvider;
  readonly tracking: Tracking;
  /** What is being read, for a reason. */
  readonly subject: string;
  readonly anyPath: boolean;
  /** The views and functions that are being read, around this. */
  readonly within: readonly string[];
}

/** Native functions that count as stable only because of settings or dictionaries, which every session has the same. */
const dependsOnSettings =
  /^(jsonb?_|to_(?!reg)|array_to_|row_to_json$|concat|format$|date|time|extract$|generate_series$|length$|convert|ts_|\w+to_tsquery$|quote_|overlaps$|make_|numeric$|enum_|unaccent$|textanycat$|\w*similarity_)/;

/** `IN`, `CASE`, `ORDER BY` and the like use these without naming them. */
const comparisons = ['=', '<>', '<', '<=', '>', '>='];

const systemColumns = /^(ctid|[xc](min|max)|tableoid)$/;
const catalogueTypes = /^reg(class|type|proc(edure)?|oper(ator)?|role|namespace|collation)$/;

const typesIn = (trees: unknown): string[] =>
  all('TypeCast', trees).map(({ typeName }) => nameIn(typeName?.names));

function requireOnlyReads(trees: unknown, subject: string): void {
  if (has(trees, /^(?!Select|Return)\w+Stmt$|^(intoClause|lockingClause|RangeTableSample)$/))
    throw new Unknown(`${subject} does more than read`);
  const system =
    all('ColumnRef', trees)
      .map(nameIn)
      .find((name) => systemColumns.test(name)) ?? typesIn(trees).find((name) => catalogueTypes.test(name));
  if (system) throw new Unknown(`${subject} uses ${system}`);
  if (all('SQLValueFunction', trees).some(({ op = '' }) => !/DATE|TIME/.test(op)))
    throw new Unknown(`${subject} reads its session's role or schema`);
}

function callsIn(trees: unknown): Calls {
  return {
    functions: all('FuncCall', trees).map(({ funcname }) => ({
      name: nameIn(funcname),
      schema: namesIn(funcname).at(-2),
    })),
    attributes: namesIn([
      all('ColumnRef', trees).map(({ fields = [] }) => fields.slice(1)),
      all('A_Indirection', trees).map(({ indirection }) => indirection),
    ]),
    operators: [
      ...comparisons,
      ...namesIn([all('A_Expr', trees).map(({ name }) => name), ...findAll(trees, /^(operName|useOp)$/)]),
    ],
    types: typesIn(trees),
  };
}

async function ofRoutine(routine: Routine, place: Place): Promise<Dependencies | undefined> {
  const { id, name, isNative, volatility, definition, hasOwnPath } = routine;
  if (isNative) {
    if (
      volatility === 'i' ||
      (volatility === 's' && (dependsOnSettings.test(name) || timeFunctions.test(name)))
    )
      return undefined;
    throw new Unknown(`${place.subject} calls ${name}`);
  }
  if (!definition) throw new Unknown(`the function ${name} is not a plain one in SQL or PL/pgSQL`);
  if (place.within.includes(String(id))) return undefined;
  const subject = `the function ${name}`;
  const found = await ofParsed(await parse('function', definition), {
    ...place,
    subject,
    anyPath: place.anyPath || hasOwnPath,
    within: [...place.within, String(id)],
  });
  // PostgreSQL may keep its result in a plan, so that even a new answer is out of date.
  if (volatility === 'i' && found.reads[0])
    throw new Unknown(`${subject} is marked immutable, but reads ${found.reads[0].table.name}`);
  return found;
}

async function ofUntracked(
  { schema, name, isMaterialized, definition }: Relation,
  place: Place,
): Promise<Dependencies | undefined> {
  if (isMaterialized) throw new Unknown(`${name} is a materialized view, whose refreshes cannot be tracked`);
  if (!definition) throw new Unknown(`${name} is not in cache.tables, or cannot be tracked`);
  const id = `${schema}.${name}`;
  if (place.within.includes(id)) return undefined;
  return ofParsed(await parse('statement', definition), {
    ...place,
    subject: `the view ${name}`,
    within: [...place.within, id],
  });
}

async function ofParsed(parsed: Parsed, place: Place): Promise<Dependencies> {
  const { db, tracking, subject, anyPath } = place;
  if ('reason' in parsed) throw new Unknown(`${subject} ${parsed.reason}`);
  const { trees } = parsed;
  requireOnlyReads(trees, subject);

  const nodes = all('RangeVar', trees);
  const names = nodes.map(({ schemaname: schema, relname: name = '' }) => ({ schema, name }));
  const relations = Map.groupBy(await findRelations(db, names, anyPath), ({ index }) => nodes[index]);
  const tracked = ({ schema, name }: Relation): TrackedTable | undefined =>
    schema === tracking.schema ? tracking.tables.get(name) : undefined;
  function tableOf(node: RangeVar): TrackedTable | undefined {
    const [only, ...others] = relations.get(node) ?? [];
    return only && others.length === 0 ? tracked(only) : undefined;
  }
  const trace = traceColumns(trees, tableOf);
  const clock = clockColumns(trees, trace);
  if ('reason' in clock) throw new Unknown(`${subject} ${clock.reason}`);

  const isCounted = readsCounters(trees, trace);
  const reads: TableRead[] = [];
  const inner: (Dependencies | undefined)[] = [];
  for (const node of nodes.filter((each) => !trace.ctes.has(each))) {
    const [scan, candidates] = [trace.scans.get(node), relations.get(node)];
    if (!candidates) throw new Unknown(`${subject} reads ${node.relname}, which is not in the catalogue`);
    for (const relation of candidates) {
      const table = tracked(relation);
      if (table) reads.push({ table, readsCounters: isCounted(table), keys: scan ? keysOf(scan) : [] });
      else inner.push(await ofUntracked(relation, place));
    }
  }
  for (const routine of await findRoutines(db, callsIn(trees), anyPath))
    inner.push(await ofRoutine(routine, place));

  const parts = inner.filter((each) => each !== undefined);
  return {
    // A function's parameters are not the statement's.
    reads: [...reads, ...parts.flatMap((part) => part.reads.map((read) => ({ ...read, keys: [] })))],
    clock: [...new Set([...clock, ...parts.flatMap((part) => part.clock)])],
    leavesChoice: leavesChoice(trees, trace) || parts.some((part) => part.leavesChoice),
    leavesOrder: leavesOrder(trace) || parts.some((part) => part.leavesOrder),
  };
}

/**
 * What a statement depends on, through its views, functions, operators and casts, or why that cannot be shown.
 * It goes by PostgreSQL's own parser and catalogue, and takes nothing from a declaration.
 */
export async function findDependencies(
  db: QueryExecutorProvider,
  text: string,
  tracking: Tracking,
): Promise<Dependencies | { readonly reason: string }> {
  try {
    return await ofParsed(await parse('statement', text), {
      db,
      tracking,
      subject: 'a statement',
      anyPath: false,
      within: [],
    });
  } catch (error) {
    if (error instanceof Unknown) return { reason: error.message };
    throw error;
  }
}
