import { Failure } from '@orrery/runtime/failure';
import { HOST } from '../ports.ts';
import { isTaken } from './check-ports.ts';
import { type GraphPlan, portsOf } from './plan.ts';

/** Where Node's inspector listens by default, and so where editors look. */
const USUAL_PORT = 9229;

export interface Inspector {
  /** A service, or the gateway. */
  readonly name: string;
  readonly port: number;
}

/** It is chosen once, so that a debugger finds the process again after a restart. */
export async function chooseInspectorPort(plan: GraphPlan, asked: number | undefined): Promise<number> {
  const isFree = async (port: number): Promise<boolean> =>
    !portsOf(plan).some((use) => use.port === port) && !(await isTaken(port, HOST, '--inspect-port'));
  if (asked !== undefined) {
    if (await isFree(asked)) return asked;
    throw new Failure(`Port ${asked} (inspector) is in use. Free it, or choose another --inspect-port.`);
  }
  let port = USUAL_PORT;
  while (!(await isFree(port))) port++;
  return port;
}
