import type { Command } from 'commander';
import type { CreateAdminOptions, RotateKeysOptions, SetPasswordOptions } from './commands/admin.ts';
import type { JobsOptions } from './commands/jobs.ts';
import { dataDirOption, parsePath } from './options.ts';
import type { Project } from './project/project.ts';

export function addOperatorCommands(program: Command, project: Project): void {
  const admin = program.command('admin').description('manage administrators and signing keys');
  admin
    .command('create')
    .description('create an administrator; the password is asked for, piped in, or in ORRERY_ADMIN_PASSWORD')
    .requiredOption('--username <name>', 'what they sign in with')
    .requiredOption('--email <address>', 'their email address')
    .option('--name <text>', 'their display name (default: the username)')
    .addOption(dataDirOption(project))
    .action(async (options: CreateAdminOptions) => {
      const { createAdmin } = await import('./commands/admin.ts');
      await createAdmin(project, options);
    });
  admin
    .command('set-password')
    .description("set any user's password, given as for create, and end their sessions")
    .requiredOption('--username <name>', 'whose password it is')
    .addOption(dataDirOption(project))
    .action(async (options: SetPasswordOptions) => {
      const { setPassword } = await import('./commands/admin.ts');
      await setPassword(project, options);
    });
  admin
    .command('rotate-keys')
    .description('sign tokens with a new key; nobody is signed out')
    .option('--revoke', 'also stop accepting the old keys, if one has leaked')
    .addOption(dataDirOption(project))
    .action(async (options: RotateKeysOptions) => {
      const { rotateKeys } = await import('./commands/admin.ts');
      await rotateKeys(project, options);
    });

  const jobs = program.command('jobs').description("see a service's job queue, and retry its dead jobs");
  jobs
    .command('list')
    .description('count the jobs, and show the latest 100 dead ones')
    .argument('<service>', 'a folder in services/, or auth')
    .option('--json', 'print them as JSON')
    .addOption(dataDirOption(project))
    .action(async (service: string, options: JobsOptions) => {
      const { listJobs } = await import('./commands/jobs.ts');
      await listJobs(project, service, options);
    });
  for (const [action, description] of [
    ['retry', 'give dead jobs one more attempt'],
    ['discard', 'delete dead jobs'],
  ] as const)
    jobs
      .command(action)
      .description(description)
      .argument('<service>', 'a folder in services/, or auth')
      .argument('[jobs...]', 'their ids, or their names')
      .option('--all', 'every dead job')
      .addOption(dataDirOption(project))
      .action(async (service: string, chosen: string[], options: JobsOptions) => {
        const { settleJobs } = await import('./commands/jobs.ts');
        await settleJobs(project, action, [service, chosen], options);
      });

  program
    .command('backup')
    .description("write an archive of every service's database, while the graph runs or not")
    .argument('[file]', 'where to write it (default: orrery-TIME.backup)', parsePath)
    .addOption(dataDirOption(project))
    .action(async (file: string | undefined, options: { dataDir: string }) => {
      const { backup } = await import('./commands/backup.ts');
      await backup(project, file, options);
    });

  program
    .command('restore')
    .description(
      'fill an empty data directory, or the empty databases in <NAME>_DATABASE_URL, from an archive',
    )
    .argument('<file>', 'what orrery backup wrote', parsePath)
    .addOption(dataDirOption(project))
    .action(async (file: string, options: { dataDir: string }) => {
      const { restore } = await import('./commands/restore.ts');
      await restore(project, file, options);
    });
}
