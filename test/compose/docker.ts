import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export const run = async ([program, ...args], env = {}, cwd?) =>
  (await promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 }))
    .stdout;

const command = await run(['docker-compose', 'version']).then(
  () => ['docker-compose'],
  () => ['docker', 'compose'],
);

/** Runs Compose on some of the files in a project's `infra`. */
export const composeIn =
  (root, name) =>
  (files, env?) =>
  (...args) =>
    run([...command, '-p', name, ...files.flatMap((file) => ['-f', `infra/${file}`]), ...args], env, root);
