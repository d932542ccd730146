import { createProgram } from '../../../packages/cli/src/program.ts';
import { projectAt } from '../../../packages/cli/src/project/project.ts';
import { root } from '../pages.ts';
import { code, table } from './source.ts';

const leavesOf = (command) => (command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command]);

export const allCommands = () => leavesOf(createProgram(projectAt(root, { root, extension: '.ts' })));

const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());

/** Help is plain text, in which Markdown would take `<NAME>_URL` for a tag. */
const sentence = (text) =>
  text &&
  `${text[0].toUpperCase()}${text.slice(1)}.`.replaceAll(
    /(<NAME>)?\w*[A-Z]_[A-Z_]+(=\w+)?|<NAME>\w+|--[a-z-]+/g,
    code,
  );

function describe(command) {
  const help = command.createHelp();
  const rows = [
    ...command.registeredArguments.map((each) => [
      code(each.name()),
      sentence(help.argumentDescription(each)),
    ]),
    ...command.options.map((each) => [
      code(each.flags),
      sentence(help.optionDescription(each)) + (each.mandatory ? ' Required.' : ''),
    ]),
  ];
  return [
    `## ${code(nameOf(command))}`,
    `\`\`\`sh\n${help.commandUsage(command)}\n\`\`\``,
    sentence(command.description()),
    rows.length > 0 ? table(['argument', 'meaning'], rows) : '',
  ].join('\n\n');
}

export const commands = () => `# Commands

| in | \`orrery ARGS\` is |
| --- | --- |
| A project that has [installed the package](projects.md#installing-the-package) | \`npx --no -- orrery ARGS\` |
| Orrery's checkout | \`npm run orrery -- ARGS\`, or with \`--silent\` for a script that reads the output |

Each command has \`--help\`. The exit code is 0 for done, 1 for failed and 2 for a wrong call. A flag wins over the environment,
and the environment over \`.env\`. [Local development](local-development.md) says more of \`up\`, \`status\` and \`reset\`.

${allCommands().map(describe).join('\n\n')}
`;
