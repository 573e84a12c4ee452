import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { errorCode, UsageError } from '../base/model/errors.js';
import type { Options } from '../engine/config/project.js';
import type { Scope } from '../engine/config/scope.js';
import { inNearestProject } from './nearestProject.js';
import { showProgress } from './progressLine.js';

type Run<Flags> = (options: Options & Flags, args: string[]) => Promise<number>;

/** Under `--all`, each project's settings say what these would, and only one project can be watched. */
const FLAGS_OF_ONE_PROJECT = ['sources', 'out', 'dialects', 'order', 'config', 'watch'];

/** Runs the command that the arguments name, and returns its exit code. */
export async function runProgram(args: string[]): Promise<number> {
  // `docstrata build --stdout | head` closes the pipe early, which is no failure.
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
  let exitCode = 0;
  try {
    await createProgram((code) => {
      exitCode = code;
    }).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
  return exitCode;
}

/** Commands load their code when they run, so that none pays for another. */
function createProgram(finish: (exitCode: number) => void): Command {
  const program = new Command('docstrata')
    .description(description)
    .version(version)
    .option('-C <dir>', 'run as if started in this folder')
    .showHelpAfterError('Run docstrata --help for usage.')
    .addHelpText(
      'after',
      '\nExit status: 0 fine, 1 errors in the documentation or stale pages, 2 wrong usage or settings.',
    )
    .exitOverride();

  function onRun<Flags>(command: Command, run: Run<Flags>): void {
    command.action(async () => {
      const namesSources = command.registeredArguments[0]?.name() === 'source' && command.args.length > 0;
      const options = await inNearestProject({
        ...command.opts<Options & Flags>(),
        ...(namesSources && { sources: command.args }),
        plugins: command.opts().plugin,
        cwd: program.opts().C,
      });
      const clash = 'all' in options && FLAGS_OF_ONE_PROJECT.find((flag) => flag in options);
      if (clash)
        throw new UsageError(
          `--all cannot go with ${namesSources ? 'a source' : `--${clash}`}, which is for one project. To run in one, or in all below a folder, pass -C FOLDER.`,
        );
      finish(await run({ ...options, progress: showProgress() }, command.args));
    });
  }

  const build = withSnapshotFlags(withSources(program.command('build').description('write the pages')))
    .addOption(new Option('--stdout', 'print the Markdown instead of writing it').conflicts('json'))
    .option('--json', 'print the documentation as JSON instead of writing it')
    .addOption(watchFlag().conflicts(['stdout', 'json']))
    .addOption(allFlag());
  onRun<{ stdout?: boolean; json?: boolean; watch?: boolean }>(build, async (options) => {
    const { stdout, json = false, watch } = options;
    const scope = await open(options);
    if (stdout || json) return (await import('./printCommand.js')).printCommand(scope, json);
    const { buildCommand, watchCommand } = await import('./buildCommand.js');
    return watch ? watchCommand(scope, options) : buildCommand(scope);
  });

  const check = withSnapshotFlags(
    withSources(
      program.command('check').description('fail, and show the difference, when the pages are stale'),
    ),
  ).addOption(allFlag());
  onRun(check, async (options: Options) => {
    const scope = await open(options);
    return (await import('./buildCommand.js')).checkCommand(scope, options.rev);
  });

  const hook = withSources(
    program.command('hook').description('the pre-commit job: stage pages built from the index'),
  )
    .option('--check', 'refuse a commit with stale pages instead of staging')
    .addOption(
      new Option('--after <step>', 'for the hooks that follow a commit made by Git')
        .choices(['merge', 'rebase', 'pick'])
        .conflicts('check'),
    );
  onRun(hook, async (options) => (await import('./hookCommand.js')).hookCommand(options));

  const init = withSources(
    program.command('init').description('set up the settings, the hooks and the merge driver'),
  )
    .option('--branches <a,b>', 'keep the pages only on these branches', splitList)
    .option('--workflow', 'also write a GitHub workflow')
    .option(
      '--action <owner/repo@ref>',
      'where the workflow finds the Action (default: your docstrata dependency)',
    )
    .option('--dry-run', 'say what would change, and change nothing');
  onRun(init, async (options) => (await import('./initCommand.js')).initCommand(options));

  const install = program
    .command('install')
    .description('set up a fresh clone of a repository that has had init')
    .option('--config <file>', 'the settings file that init was given');
  onRun(install, async (options) => (await import('./initCommand.js')).installCommand(options));

  const uninstall = program
    .command('uninstall')
    .description('undo init, and keep the pages and the settings')
    .option('--config <file>', 'the settings file that init was given')
    .option('--dry-run', 'say what would change, and change nothing');
  onRun(uninstall, async (options) => (await import('./initCommand.js')).uninstallCommand(options));

  const bind = program
    .command('bind')
    .description('tie the values in a page that you wrote to the code, and list those that are stale')
    .argument('<page>', 'a Markdown or MDX file')
    .argument('<file...>', 'the code that sets its values')
    .option('--dry-run', 'say what would change, and change nothing');
  onRun(bind, async (options, paths) =>
    (await import('./bindCommand.js')).bindCommand(options, paths, program.opts().C ?? '.'),
  );

  const diff = withSourceFlag(
    program.command('diff').description('show what changed in the documentation, section by section'),
  )
    .argument('[base]', 'a commit, A..B, or A...B for the merge base (default: HEAD)')
    .argument('[head]', 'a commit (default: the working tree)')
    .addOption(
      new Option('--format <format>', 'how to print it (default: text)').choices([
        'text',
        'markdown',
        'json',
      ]),
    )
    .option('--compile', "run the project's Sass, Less, Stylus and templates, to compare their styles too")
    .option('--exit-code', 'exit with 1 when there are changes')
    .addOption(allFlag());
  onRun(diff, async (options, args) => (await import('./diffCommand.js')).diffCommand(options, args));

  const explain = withSourceFlag(
    program
      .command('explain')
      .description('say which files and layers made a section, or why a file is read or not'),
  ).argument('<id>', "a section's id or title, or a file's path");
  onRun(explain, async (options, [id = '']) =>
    (await import('./explainCommand.js')).explainCommand(options, id, program.opts().C ?? '.'),
  );

  const site = withSnapshotFlags(
    withSources(
      program.command('site').description('write the documentation as a static site with live previews'),
      'folder for the site (default: _site)',
    ),
  )
    .addOption(watchFlag())
    .addOption(
      new Option('--serve', 'watch, serve the site on this machine, and reload it on changes').conflicts([
        'staged',
        'rev',
      ]),
    )
    .option('--port <number>', 'the port to serve on (default: 4747)', parsePort);
  onRun(site, async (options) => (await import('./siteCommand.js')).siteCommand(options));

  return program;
}

/** Call before loading a command's code, which Git can then work beside. */
async function open(options: Options & { all?: boolean }): Promise<Scope> {
  return (await import('../engine/config/scope.js')).openScope(options, options.all);
}

function allFlag(): Option {
  return new Option('--all', 'every project that has settings, in or below this folder');
}

function splitList(list: string): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

function watchFlag(): Option {
  return new Option('--watch', 'run again whenever a file changes').conflicts(['staged', 'rev']);
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}

function withSources(command: Command, out?: string): Command {
  return withSettingFlags(
    command.argument('[source...]', 'folders to read, base layer first (default: .)'),
    out,
  );
}

/** For commands whose arguments are something else than sources. */
function withSourceFlag(command: Command): Command {
  return withSnapshotFlags(
    withSettingFlags(
      command.option('--sources <a,b>', 'folders to read, base layer first', (list) => list.split(',')),
    ),
  );
}

function withSettingFlags(command: Command, out = 'folder for the pages (default: docs)'): Command {
  return command
    .option('--out <dir>', out)
    .option('--dialects <a,b>', 'comment formats to read (default: featuredoc,kss)', splitList)
    .option('--order <order>', 'breadth-first (default) or nested')
    .option('--config <file>', 'settings file (default: docstrata.config.json, then package.json)')
    .option('--plugin <file>', 'run this plugin; may be repeated', (file, files: string[] = []) => [
      ...files,
      file,
    ])
    .option('--strict', 'treat warnings as errors')
    .option('--no-strict', 'override "strict" in the settings')
    .option('--no-cache', 'neither read nor write the cache in the Git folder');
}

function withSnapshotFlags(command: Command): Command {
  return command
    .option('--staged', 'read the index instead of the working tree')
    .option('--rev <rev>', 'read a commit instead of the working tree');
}
