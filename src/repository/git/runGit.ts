import { setTimeout as sleep } from 'node:timers/promises';
import { simpleGit } from 'simple-git';
import { errorMessage, OperationError } from '../../base/model/errors.js';

export interface GitContext {
  /** The folder Git runs in. */
  root: string;
  env: Record<string, string>;
}

interface GitOptions {
  input?: Buffer | string;
  env?: Record<string, string>;
  /** Settings for this command alone. simple-git refuses some keys anywhere in a command, unless they are named here. */
  config?: Record<string, string>;
  /** Sees the output as it comes. */
  onOutput?: (chunk: Buffer) => void;
}

export interface GitResult {
  exitCode: number;
  stdout: Buffer;
  stderr: string;
}

const TRANSIENT =
  /returned error: (?:5\d\d|429)|HTTP (?:5\d\d|429)|Connection reset|Empty reply|early EOF|timed out|Failed to connect|Could not resolve|hung up unexpectedly/i;

/** Runs Git and reports how it ended, failure included. */
export async function tryGit(
  context: GitContext,
  args: string[],
  options: GitOptions = {},
): Promise<GitResult> {
  const env = { ...context.env, ...options.env };
  const config = Object.entries(options.config ?? {});
  let result: GitResult | undefined;
  try {
    await simpleGit({
      baseDir: context.root,
      // simple-git drops every GIT_* variable that is not named here, GIT_INDEX_FILE among them.
      allowEnvironment: Object.keys(env),
      allowConfig: Object.entries(env)
        .flatMap(([name, key]) => (/^GIT_CONFIG_KEY_/.test(name) ? key : []))
        .concat(config.map(([key]) => key)),
      // By default it stops listening 50 ms after the exit, which can cut long output short.
      completion: { onClose: true, onExit: false },
      input: () => options.input,
      // The one place that has the exit code and the undecoded output. Emptying `stdOut` spares a copy.
      errors: (_, { exitCode, stdOut, stdErr }) => {
        const stdout = Buffer.concat(stdOut.splice(0));
        result = { exitCode, stdout, stderr: Buffer.concat(stdErr).toString() };
        return undefined;
      },
    })
      // simple-git waits 50 ms more for a command that has printed nothing. An empty chunk counts as output.
      .outputHandler((_, stdout) => {
        stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)));
        if (options.onOutput) stdout.on('data', options.onOutput);
      })
      .env(env)
      .raw([...config.flatMap(([key, value]) => ['-c', `${key}=${value}`]), ...args]);
  } catch (error) {
    throw new OperationError(`could not run git ${args[0]}: ${errorMessage(error)}`);
  }
  if (!result) throw new OperationError(`git ${args[0]} gave no result`);
  return result;
}

/** Runs a command that uses the network, and repeats it after a passing failure, so it must be safe to repeat. */
export async function tryGitOnline(
  context: GitContext,
  args: string[],
  options?: GitOptions,
): Promise<GitResult> {
  for (let tries = 1; ; tries++) {
    const result = await tryGit(context, args, options);
    if (result.exitCode === 0 || tries === 3 || !TRANSIENT.test(result.stderr)) return result;
    await sleep(500 * 2 ** tries);
  }
}

/** Git's words on one line. It names the cause first and the remedy last, so a long message loses its middle. */
export function causeOf({ stderr, exitCode }: GitResult): string {
  const lines = stderr.split('\n').flatMap((line) => line.trim() || []);
  if (lines.length > 12) lines.splice(6, lines.length - 12, '…');
  return lines.join(' ') || `exit code ${exitCode}`;
}

export function gitFailure(args: string[], result: GitResult): OperationError {
  return new OperationError(`git ${args[0]} failed: ${causeOf(result)}`);
}

export async function runGit(context: GitContext, args: string[], options?: GitOptions): Promise<Buffer> {
  const result = await tryGit(context, args, options);
  if (result.exitCode !== 0) throw gitFailure(args, result);
  return result.stdout;
}

/** For commands that print one value. */
export async function gitValue(context: GitContext, args: string[], options?: GitOptions): Promise<string> {
  return (await runGit(context, args, options)).toString().trimEnd();
}

/** The one value that a command prints, or undefined if it fails, as it does when there is no such value. */
export async function optionalGitValue(context: GitContext, args: string[]): Promise<string | undefined> {
  const { exitCode, stdout } = await tryGit(context, args);
  return exitCode === 0 ? stdout.toString().trim() : undefined;
}

/** For commands that print a list of names under `-z`. */
export async function gitList(context: GitContext, args: string[]): Promise<string[]> {
  return splitOnNul(await runGit(context, args));
}

export function splitOnNul(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}

/** Arguments that limit a command to these files or folders, whatever characters their names have. */
export function pathspecs(paths: readonly string[]): string[] {
  return paths.includes('') ? [] : ['--', ...paths.map((path) => `:(literal)${path}`)];
}

export async function tooOld(context: GitContext, oldest: string): Promise<OperationError> {
  const version = (await gitValue(context, ['version'])).replace('git version ', '');
  return new OperationError(`Git ${version} is too old. Install Git ${oldest} or later.`);
}
