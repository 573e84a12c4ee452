import { parentOf } from '../../../base/text/paths.js';
import { isMdx } from '../../../markdown/regions.js';
import type { Project } from '../../config/project.js';
import { loadGenerator } from './registry.js';
import { READS_COMMONMARK, siteFinder } from './sites.js';

// Which files Docusaurus reads as MDX, and which comments they can hold.

const OWN_FORMAT = /^\uFEFF?---\r?\n(?:(?!---).*\r?\n)*?mdx:[\s{]*["']?format["']?:\s*["']?(mdx?|detect)\b/;

/** `siteFormat` is `markdown.format`, which `mdx.format` in a file's front matter overrules. */
export function isCommonMark(path: string, text: string, siteFormat = 'mdx'): boolean {
  const format = OWN_FORMAT.exec(text)?.[1] ?? siteFormat;
  return format === 'detect' ? !isMdx(path) : format === 'md';
}

/** The result says why the target's site would show a comment in a file of the project, or fail on it. */
export async function commentJudge(
  project: Pick<Project, 'workspace' | 'config' | 'snapshot'>,
): Promise<(path: string, text: string, isMdxComment: boolean) => string | undefined> {
  const { workspace, config } = project;
  const generator = await loadGenerator(config.target);
  const siteOf = generator?.commonMark && (await siteFinder(generator, project));
  return (path, text, isMdxComment) => {
    const site = siteOf?.(parentOf(workspace.toRoot(path)));
    const fault = site && commentFault(path, text, isMdxComment, site.settings);
    return fault && `${workspace.toProject(site.file)} ${fault}`;
  };
}

function commentFault(
  path: string,
  text: string,
  isMdxComment: boolean,
  settings: string,
): string | undefined {
  if (isCommonMark(path, text, READS_COMMONMARK.exec(settings)?.[1]))
    return isMdxComment
      ? `reads this file as CommonMark, so readers would see {/* … */}. ${isMdx(path) ? 'Put mdx: {format: mdx} in its front matter' : 'Write <!-- … -->'}.`
      : undefined;
  const chosen = /\bmdx1Compat["']?:\s*\{[^{}]*\bcomments["']?:\s*(true|false)/.exec(settings)?.[1];
  const isStrict = chosen
    ? chosen === 'false'
    : /\b(?:v4|mdx1CompatDisabledByDefault)["']?:\s*true/.test(settings);
  return isStrict && !isMdxComment
    ? `allows no <!-- … --> in this file, so the site's build would fail. ${isMdx(path) ? 'Write {/* … */}' : 'Rename it to .mdx and write {/* … */}, or put mdx: {format: md} in its front matter'}.`
    : undefined;
}
