import type { AlterTableCmd, ColumnDef, Constraint, Node } from 'libpg-query';
import { findAll, nameIn } from '../syntax-tree.ts';

export interface Hazard {
  /** `may break` depends on the running version's statements, which are not known here. */
  readonly effect: 'breaks' | 'blocks' | 'may break';
  /** A table or another object, or `table.column`. */
  readonly coordinate: string;
  readonly reason: string;
}

/** What the running version's migrations have made. */
export interface Running {
  /** By table, its columns. */
  readonly tables: ReadonlyMap<string, ReadonlySet<string>>;
  /** The tables that earlier new statements keep locked until the migrations commit. */
  readonly locked: ReadonlySet<string>;
}

const hazard =
  (effect: Hazard['effect']) =>
  (coordinate: string, reason: string): Hazard[] => [{ effect, coordinate, reason }];
const [breaks, blocks, mayBreak] = [hazard('breaks'), hazard('blocks'), hazard('may break')];

const stillUsed =
  'The running version may still use it. Stop using it in one release, and remove it in the next.';
const oldName =
  'The running version uses the old name. Add the new one beside it, and remove the old a release later.';
const rewrites = 'It rewrites the table, and requests wait until that is done.';

const constraintsOf = ({ constraints = [] }: ColumnDef): Constraint[] =>
  constraints.flatMap((each) => ('Constraint' in each ? each.Constraint : []));

/** A default that calls only these is stored once. Any other function may be volatile. */
const stable =
  /^(now|transaction_timestamp|statement_timestamp|timezone|make_\w+|to_\w+|jsonb?_\w+|current_\w+)$/;

function ofConstraint(coordinate: string, { contype, skip_validation, indexname }: Constraint): Hazard[] {
  if (contype === 'CONSTR_CHECK' || contype === 'CONSTR_FOREIGN' || contype === 'CONSTR_NOTNULL')
    return skip_validation
      ? mayBreak(coordinate, 'It applies at once to what the running version writes.')
      : blocks(
          coordinate,
          'It checks every row under a lock. Add it NOT VALID, and VALIDATE it after a COMMIT.',
        );
  return ['CONSTR_UNIQUE', 'CONSTR_PRIMARY', 'CONSTR_EXCLUSION'].includes(contype ?? '') && !indexname
    ? blocks(
        coordinate,
        'It builds an index under a lock. Build one CONCURRENTLY, and add the constraint USING INDEX.',
      )
    : [];
}

function ofNewColumn(table: string, column: ColumnDef, { tables }: Running): Hazard[] {
  const { colname = '' } = column;
  const [coordinate, constraints] = [`${table}.${colname}`, constraintsOf(column)];
  const has = (...types: Constraint['contype'][]): boolean =>
    constraints.some(({ contype }) => types.includes(contype));
  const defaults = constraints.filter(({ contype }) => contype === 'CONSTR_DEFAULT');
  const isComputed =
    /^(small|big)?serial[248]?$/.test(nameIn(column.typeName?.names)) ||
    has('CONSTR_IDENTITY') ||
    constraints.some(
      ({ contype, generated_kind }) => contype === 'CONSTR_GENERATED' && generated_kind !== 'v',
    ) ||
    [...findAll(defaults, 'funcname')].some((name) => !stable.test(nameIn(name)));
  const isFilled = isComputed || has('CONSTR_DEFAULT', 'CONSTR_GENERATED');
  // A foreign key on a column of nulls has nothing to check.
  const scans = constraints.filter(
    ({ contype }) => contype !== 'CONSTR_NOTNULL' && (isFilled || contype !== 'CONSTR_FOREIGN'),
  );
  const namesakes = [...tables].filter(([name, columns]) => name !== table && columns.has(colname));
  return [
    has('CONSTR_NOTNULL', 'CONSTR_PRIMARY') && !isFilled
      ? breaks(coordinate, 'The running version inserts rows without it. Give it a default, or allow null.')
      : [],
    isComputed ? blocks(coordinate, `${rewrites} Add a plain column, and fill it with a backfill.`) : [],
    scans.flatMap((each) => ofConstraint(coordinate, each)),
    namesakes.length > 0
      ? mayBreak(
          coordinate,
          `There is a column of that name in ${namesakes.map(([name]) => name).join(', ')} too. A join of the running version that does not qualify it becomes ambiguous.`,
        )
      : [],
  ].flat();
}

function ofCommand(table: string, { subtype, name, def }: AlterTableCmd, running: Running): Hazard[] {
  if (def && 'ColumnDef' in def && subtype === 'AT_AddColumn')
    return ofNewColumn(table, def.ColumnDef, running);
  if (def && 'Constraint' in def && subtype === 'AT_AddConstraint')
    return ofConstraint(table, def.Constraint);
  const [column, isOld] = [`${table}.${name}`, running.tables.get(table)?.has(name ?? '')];
  switch (subtype) {
    case 'AT_DropColumn':
      return isOld ? breaks(column, stillUsed) : [];
    case 'AT_AlterColumnType':
      return breaks(
        column,
        'The running version expects the old type, and most changes rewrite the table under a lock. Add a new column.',
      );
    case 'AT_SetNotNull':
      return breaks(
        column,
        'The running version may write nulls, and every row is checked under a lock. Validate a CHECK constraint first.',
      );
    case 'AT_ColumnDefault':
    case 'AT_DropIdentity':
    case 'AT_DropExpression':
      return isOld && !def ? breaks(column, 'The running version may leave it out of an insert.') : [];
    case 'AT_DropNotNull':
      return isOld ? mayBreak(column, 'The running version does not expect nulls in it.') : [];
    case 'AT_DropConstraint':
      return mayBreak(table, 'The running version may rely on it, as ON CONFLICT does.');
    case 'AT_ForceRowSecurity':
      return breaks(table, 'It hides rows from the running version.');
    case 'AT_SetLogged':
    case 'AT_SetUnLogged':
    case 'AT_SetTableSpace':
    case 'AT_SetAccessMethod':
      return blocks(table, rewrites);
    default:
      return [];
  }
}

/** The kinds of object that a statement of the running version can name. */
const named =
  /^OBJECT_(TABLE|COLUMN|VIEW|MATVIEW|FOREIGN_TABLE|SEQUENCE|TYPE|DOMAIN|ATTRIBUTE|FUNCTION|PROCEDURE|ROUTINE|SCHEMA|EXTENSION)$/;

function ofDropOrRename(node: Node): Hazard[] {
  if ('DropStmt' in node && named.test(node.DropStmt.removeType ?? ''))
    return (node.DropStmt.objects ?? []).flatMap((each) =>
      breaks(nameIn('ObjectWithArgs' in each ? each.ObjectWithArgs.objname : each), stillUsed),
    );
  if ('RenameStmt' in node) {
    const { renameType = '', relation, object, subname } = node.RenameStmt;
    const owner =
      relation?.relname ??
      (object && nameIn('ObjectWithArgs' in object ? object.ObjectWithArgs.objname : object));
    if (renameType === 'OBJECT_TABCONSTRAINT')
      return mayBreak(owner ?? '', 'The running version may know it by name.');
    return named.test(renameType) ? breaks([owner, subname].filter(Boolean).join('.'), oldName) : [];
  }
  if ('AlterObjectSchemaStmt' in node) {
    const { relation, object } = node.AlterObjectSchemaStmt;
    return breaks(relation?.relname ?? nameIn(object), oldName);
  }
  return 'AlterEnumStmt' in node && node.AlterEnumStmt.oldVal
    ? breaks(nameIn(node.AlterEnumStmt.typeName), oldName)
    : [];
}

function ofLongWork(node: Node, { locked }: Running): Hazard[] {
  const tables = [...new Set(findAll(node, 'relname'))].map(String);
  const onEach = (make: typeof blocks, reason: string): Hazard[] =>
    tables.flatMap((table) => make(table, reason));
  if ('IndexStmt' in node)
    return node.IndexStmt.concurrent
      ? []
      : onEach(blocks, 'Writes wait until it is built. Use CONCURRENTLY, in a file of its own.');
  if ('ReindexStmt' in node)
    return [...findAll(node, 'defname')].includes('concurrently')
      ? []
      : onEach(blocks, 'Requests wait until it is built. Use CONCURRENTLY.');
  if ('ClusterStmt' in node || ('RefreshMatViewStmt' in node && !node.RefreshMatViewStmt.concurrent))
    return onEach(blocks, rewrites);
  if ('LockStmt' in node) return onEach(blocks, 'Requests wait until the migrations commit.');
  if ('TruncateStmt' in node) return onEach(breaks, 'It removes the rows that the running version serves.');
  const write = ('UpdateStmt' in node && node.UpdateStmt) || ('DeleteStmt' in node && node.DeleteStmt);
  const table = (write && write.relation?.relname) || '';
  return write && (!write.whereClause || locked.has(table))
    ? blocks(
        table,
        'Requests wait for these rows, or for the lock of an earlier statement, until it is done. Use a backfill.',
      )
    : [];
}

/** What a statement could do to a version that is running, if what it names is that version's. */
export function hazardsOf(node: Node, running: Running): Hazard[] {
  if (!('AlterTableStmt' in node)) return [...ofDropOrRename(node), ...ofLongWork(node, running)];
  const { relation, cmds = [] } = node.AlterTableStmt;
  return cmds.flatMap((each) =>
    'AlterTableCmd' in each ? ofCommand(relation?.relname ?? '', each.AlterTableCmd, running) : [],
  );
}
