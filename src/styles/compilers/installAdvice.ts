import postcss from 'postcss';
import valueParser from 'postcss-value-parser';
import { ignoringErrors } from '../../base/model/errors.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { Compiler } from './compiler.js';
import { type Intended, installedVersion, intendedVersion, lockFileOf, seriesOf } from './intendedVersion.js';
import { LESS } from './less.js';
import { SASS } from './sass.js';

/**
 * For code that was written for node-sass or an early Dart Sass. It still divides at a slash, and still moves
 * declarations above nested rules, which later versions of Sass 1 do not.
 */
const CLASSIC_SASS = 'sass@1.77';
/** A Less variable that is divided outside brackets, as in `width: @page / 3`. */
const BARE_DIVISION = /^(?!\s*(?:font|grid|aspect))[^(\n"']*:[^(\n"']*@[\w-]+ *\/ *[\d@]/m;
/** Properties in which a slash may stand before a plain number. */
const TAKES_SLASH = /^--|(?:^|-)(?:font$|grid|aspect-ratio|border-image|mask)/;

/**
 * The compiler to install, in the version that the project's code was written for. It is none if a plain install
 * brings that. `code` is the stylesheets' text, which is the only evidence in a project without packages.
 */
export function packageToAdd(workspace: Workspace, compiler: Compiler, code = ''): string[] {
  const intended = intendedFor(workspace, compiler);
  if (intended) return intended.isDeclared && !standInFor(intended) ? [] : [specOf(intended)];
  if (compiler === SASS) return ['sass@1'];
  return compiler === LESS && BARE_DIVISION.test(code) ? ['less@3'] : compiler.packages.slice(0, 1);
}

/** The command of the project's own package manager. Without packages, it installs what package.json has. */
export function installCommand(workspace: Workspace, packages: readonly string[]): string {
  const lock = lockFileOf(workspace);
  const manager = /^(?:pnpm|yarn|bun)/.exec(lock?.name ?? '')?.[0] ?? 'npm';
  const add = manager === 'npm' ? 'install --save-dev' : 'add -D';
  const command = packages.length > 0 ? `${manager} ${add} ${packages.join(' ')}` : `${manager} install`;
  if (!intendedVersion(workspace, ['node-sass'])) return command;
  // Old versions of node-sass do not build on today's Node.js, which would fail the whole install.
  return `${command} ${/^__metadata:/m.test(lock?.text ?? '') ? '--mode=skip-build' : '--ignore-scripts'}`;
}

/** Says so if the installed compiler is of another generation than the one that the code was written for. */
export function versionMismatch(workspace: Workspace, compiler: Compiler): string | undefined {
  const intended = intendedFor(workspace, compiler);
  const [installed] = compiler.packages.flatMap((name) => installedVersion(workspace, name) ?? []);
  if (!installed) return undefined;
  const spec = intended ? specOf(intended) : compiler === SASS ? 'sass@1' : undefined;
  const isTooOld = compiler === SASS && isEarlySass(installed);
  if (!spec || (!isTooOld && seriesOf(spec.replace(/.*@/, '')) === seriesOf(installed))) return undefined;
  const command = installCommand(workspace, [spec]);
  return intended
    ? `${intended.file} shows that the styles were written for ${intended.name} ${intended.version}, and ${compiler.name} ${installed} is installed. Run ${command}.`
    : `${compiler.name} ${installed} is installed. If the styles were written for another version, run ${command}.`;
}

/** What may lie behind an error of the compiler, as a sentence to follow it. */
export function failureAdvice(workspace: Workspace, compiler: Compiler): string | undefined {
  const mismatch = versionMismatch(workspace, compiler);
  if (mismatch || intendedFor(workspace, compiler)?.name !== 'node-sass') return mismatch;
  return 'node-sass allowed some code that no version of sass does. Mend this line, or build the CSS and name it under site.css.';
}

/** Less 4 divides only in brackets. It leaves older code's `@page / 3` in the CSS, where browsers drop it. */
export function undividedWarning(workspace: Workspace, css: string): string | undefined {
  if (!(Number.parseInt(installedVersion(workspace, 'less') ?? '4', 10) >= 4)) return undefined;
  let example: string | undefined;
  ignoringErrors(() => postcss.parse(css))?.walkDecls(({ prop, value }) => {
    if (!TAKES_SLASH.test(prop) && hasDivision(value)) example ??= `${prop}: ${value}`;
  });
  if (!example) return undefined;
  const mend =
    versionMismatch(workspace, LESS) ??
    `Put the division in brackets, or run ${installCommand(workspace, ['less@3'])}.`;
  return `Less left "${example}" undivided, so browsers ignore it. ${mend}`;
}

function hasDivision(value: string): boolean {
  if (!value.includes('/')) return false;
  return valueParser(value).nodes.some(
    (node, index, nodes) =>
      node.type === 'div' && node.value === '/' && Math.abs(Number(nodes[index + 1]?.value)) > 0,
  );
}

function intendedFor(workspace: Workspace, compiler: Compiler): Intended | undefined {
  // Where both are named, Dart Sass was added later, and perhaps only for the previews.
  return intendedVersion(workspace, compiler === SASS ? ['node-sass', ...SASS.packages] : compiler.packages);
}

function specOf(intended: Intended): string {
  return standInFor(intended) ?? `${intended.name}@${intended.version}`;
}

/** The nearest version that docstrata can drive, for one that it cannot. */
function standInFor({ name, version }: Intended): string | undefined {
  if (name === 'node-sass' || (name === 'sass' && isEarlySass(version))) return CLASSIC_SASS;
  return name === 'less' && Number.parseInt(version, 10) < 2 ? 'less@2' : undefined;
}

/** Before 1.45, Sass lacks the interface that docstrata uses. */
function isEarlySass(version: string): boolean {
  const [major, minor = 45] = version.split('.').map(Number);
  return major === 1 && minor < 45;
}
