import childProcess from 'node:child_process';
import crypto from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { Socket } from 'node:net';
import { noteUntracked } from './reads.ts';

const [clock, chance, file] = ['reads the clock', 'uses a random number', 'reads a file'];

const temporal = ['instant', 'plainDateISO', 'plainDateTimeISO', 'plainTimeISO', 'zonedDateTimeISO'];
const fileReads = ['access', 'glob', 'lstat', 'open', 'opendir', 'readdir', 'readFile', 'stat'];
const ofFs = ['createReadStream', 'existsSync', ...fileReads.flatMap((name) => [name, `${name}Sync`])];

type IsRead = (self: unknown, args: unknown[], isNew: boolean) => boolean;

/** The usual ways to learn something that no statement tells. The last member picks the calls that count. */
const sources = (): [owner: object | undefined, names: string[], what: string, isRead?: IsRead][] => [
  [globalThis, ['Date'], clock, (_, args, isNew) => !isNew || args.length === 0],
  [Date, ['now'], clock],
  [performance, ['now'], clock],
  [process.hrtime, ['bigint'], clock],
  [process, ['hrtime', 'uptime'], clock],
  [Reflect.get(globalThis, 'Temporal')?.Now, temporal, clock],
  [Math, ['random'], chance],
  [crypto, ['randomBytes', 'randomFill', 'randomFillSync', 'randomInt', 'randomUUID'], chance],
  [crypto.webcrypto, ['getRandomValues', 'randomUUID'], chance],
  [fs, ofFs, file],
  [fs.promises, fileReads, file],
  [childProcess, ['execFileSync', 'execSync', 'spawnSync'], 'runs a program'],
  [childProcess.ChildProcess.prototype, ['spawn'], 'runs a program'],
  // The log's and the console's are sockets too.
  [
    Socket.prototype,
    ['write'],
    'writes to a socket',
    (self) => self !== process.stdout && self !== process.stderr,
  ],
];

const mark = Symbol('watched');

/** What was in each place after the last call. Comparing these is quicker than asking each proxy. */
let inPlace: [owner: object, name: string, value: unknown][] | undefined;

/** The function does as it did. */
function watch(owner: object, name: string, what: string, isRead: IsRead = () => true): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function' || Object.hasOwn(original, mark)) return;
  const watched: object = new Proxy(original, {
    getOwnPropertyDescriptor: (target, key) =>
      key === mark ? { configurable: true } : Reflect.getOwnPropertyDescriptor(target, key),
    apply(target, self, args): unknown {
      if (isRead(self, args, false)) noteUntracked(what);
      return Reflect.apply(target, self, args);
    },
    construct(target, args, newTarget): object {
      if (isRead(undefined, args, true)) noteUntracked(what);
      return Reflect.construct(target, args, newTarget === watched ? target : newTarget);
    },
  });
  if (original.prototype?.constructor === original) Reflect.set(original.prototype, 'constructor', watched);
  Reflect.defineProperty(owner, name, { value: watched, writable: true, configurable: true });
}

/**
 * From now on, an answer is not kept if its resolvers, or its models' getters, use the clock, chance, a file or the
 * network. Call it before each, since a test's fake timers or mocks may have taken a function's place.
 */
export function watchGlobals(): void {
  if (inPlace?.every(([owner, name, value]) => Reflect.get(owner, name) === value)) return;
  inPlace = [];
  for (const [owner = {}, names, what, isRead] of sources())
    for (const name of names) {
      watch(owner, name, what, isRead);
      inPlace.push([owner, name, Reflect.get(owner, name)]);
    }
  syncBuiltinESMExports();
}

for (const channel of ['undici:request:create', 'http.client.request.start'])
  subscribe(channel, () => noteUntracked('makes an HTTP request'));
