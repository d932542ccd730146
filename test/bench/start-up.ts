// Idle memory, the time to start and the time to restart under --watch, beside the last release: npm run bench:start-up
import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkOut, lastRelease } from '../releases/releases.ts';
import { percentile, residentMb, round } from './process-stats.ts';
import { createLab, root } from './processes.ts';

const targets = { idleMb: 850, ratio: 0.5 };
const [rounds, idleMs] = [5, 10_000];

await using lab = await createLab();
await using stack = new AsyncDisposableStack();
// Copies, since a restart takes an edit. The second is of the working tree's tracked files.
const workingTree =
  execFileSync('git', ['stash', 'create'], { cwd: root, encoding: 'utf8' }).trim() || 'HEAD';
const folders = {};
for (const [name, commit] of [
  [lastRelease, lastRelease],
  ['now', workingTree],
]) {
  folders[name] = (await checkOut(commit)).folder;
  stack.defer(() => rm(folders[name], { recursive: true, force: true }));
}

async function timeRestart(folder, { readLog }) {
  const restarts = () => readLog().split('planets is ready again').length;
  const [before, file] = [restarts(), join(folder, 'services/planets/src/resolvers.ts')];
  const began = performance.now();
  appendFileSync(file, '// Saved\n');
  while (restarts() === before) await sleep(10);
  return performance.now() - began;
}

const turns = Object.fromEntries(Object.keys(folders).map((name) => [name, []]));
// The first turn also creates the databases, and fills the caches of compiled code.
for (let turn = 0; turn <= rounds; turn++)
  for (const [name, folder] of Object.entries<string>(folders)) {
    const graph = await lab.up(name, {}, { folder });
    await sleep(turn === rounds ? idleMs : 0);
    const servers = [graph.gateway, ...Object.values<any>(graph.subgraphs)];
    const idleMb = servers.reduce(
      (sum, { pid }) => sum + residentMb(pid),
      residentMb(graph.pid, { alone: true }),
    );
    await graph.stop();
    const watching = await lab.up(name, {}, { folder, flags: ['--watch'] });
    await sleep(2000);
    turns[name].push({ readyMs: graph.readyMs, restartMs: await timeRestart(folder, watching), idleMb });
    await watching.stop();
  }

const median = (measured, key) =>
  round(
    percentile(
      measured.slice(1).map((each) => each[key]),
      0.5,
    ),
    0,
  );
const results = Object.fromEntries(
  Object.entries(turns).map(([name, measured]) => [
    name,
    {
      firstReadyMs: round(measured[0].readyMs, 0),
      readyMs: median(measured, 'readyMs'),
      restartMs: median(measured, 'restartMs'),
      idleMb: round(measured.at(-1).idleMb, 0),
    },
  ]),
);
console.table(results);
const ratioOf = (key) => round(results.now[key] / results[lastRelease][key]);
const ratios = {
  firstReady: ratioOf('firstReadyMs'),
  ready: ratioOf('readyMs'),
  restart: ratioOf('restartMs'),
};
console.log(ratios);
if (results.now.idleMb >= targets.idleMb || Math.max(ratios.ready, ratios.restart) > targets.ratio)
  process.exitCode = 1;
