import childProcess from 'node:child_process';
import crypto from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { Socket } from 'node:net';
import { noteUntracked } from './reads.ts';

const [clock, chance, file] = ['reads the clock', 'uses a random number', 'reads a file'];

/** The usual ways to learn something that no statement tells. */
const sources = (): [owner: object | undefined, names: string, what: string][] => [
  [Date, 'now', clock],
  [performance, 'now', clock],
  [process.hrtime, 'bigint', clock],
  [process, 'hrtime uptime', clock],
  [
    Reflect.get(globalThis, 'Temporal')?.Now,
    'instant plainDateISO plainDateTimeISO plainTimeISO zonedDateTimeISO',
    clock,
  ],
  [Math, 'random', chance],
  [crypto, 'randomBytes randomFill randomFillSync randomInt randomUUID', chance],
  [crypto.webcrypto, 'getRandomValues randomUUID', chance],
  [fs, 'createReadStream existsSync readdir readdirSync readFile readFileSync stat statSync', file],
  [fs.promises, 'open readdir readFile stat', file],
  [childProcess, 'execFileSync execSync spawnSync', 'runs a program'],
  [childProcess.ChildProcess.prototype, 'spawn', 'runs a program'],
];

/** The function does as it did. `isRead` picks the calls that count. */
function watch(
  owner: object,
  name: string,
  what: string,
  isRead: (self: unknown, args: unknown[], isNew: boolean) => boolean = () => true,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const watched: object = new Proxy(original, {
    apply(target, self, args): unknown {
      if (isRead(self, args, false)) noteUntracked(what);
      return Reflect.apply(target, self, args);
    },
    construct(target, args, newTarget): object {
      if (isRead(undefined, args, true)) noteUntracked(what);
      return Reflect.construct(target, args, newTarget === watched ? target : newTarget);
    },
  });
  Reflect.defineProperty(owner, name, { value: watched, writable: true, configurable: true });
}

let isWatching = false;

/** From now on, an answer is not kept if its resolvers, or its models' getters, use the clock, chance, a file or the network. */
export function watchGlobals(): void {
  if (isWatching) return;
  isWatching = true;
  for (const [owner, names, what] of sources())
    for (const name of names.split(' ')) if (owner) watch(owner, name, what);
  watch(globalThis, 'Date', clock, (_, args, isNew) => !isNew || args.length === 0);
  Reflect.set(Date.prototype, 'constructor', Date);
  // The log's and the console's are sockets too.
  watch(
    Socket.prototype,
    'write',
    'writes to a socket',
    (self) => self !== process.stdout && self !== process.stderr,
  );
  syncBuiltinESMExports();
  for (const channel of ['undici:request:create', 'http.client.request.start'])
    subscribe(channel, () => noteUntracked('makes an HTTP request'));
}
