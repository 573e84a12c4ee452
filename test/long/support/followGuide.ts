import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { CHECKOUT, folder, newRepo, PRODUCT } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

/** The guides leave out what these print, since it depends on the version of Git or npm. */
const OUTPUT_NOT_SHOWN = /^(?:npm|git (?:init|switch|push)) /;

/**
 * Does what a walk-through tells its reader to do, and compares all that it shows. Returns the reader's folder.
 *
 * - A `console` block holds commands and their output.
 * - A `diff` block changes the last file that the paragraph above it names, and any other block is saved as that file.
 * - A quotation is the Action's comment on a pull request for the current branch.
 */
export async function followGuide(path) {
  const text = readFileSync(join(CHECKOUT, path), 'utf8');
  const reader = folder();
  const host = await hosted({});
  host.bare.git('update-ref', '-d', 'refs/heads/main');
  const localAddresses = {
    'github:OWNER/docstrata': `git+file://${releasedPackage().dir}`,
    'git@github.com:YOU/shop.git': host.bare.dir,
  };

  let namedFile = '';
  for (const node of fromMarkdown(text).children) {
    const place = `${path}:${node.position.start.line}`;
    if (node.type === 'paragraph') {
      namedFile = node.children.findLast(({ type }) => type === 'inlineCode')?.value;
    } else if (node.type === 'blockquote') {
      const shown = text.slice(node.position.start.offset, node.position.end.offset).replace(/^> ?/gm, '');
      expect.soft(await commentOnBranch(reader, host), place).toBe(withoutAlignment(shown));
    } else if (node.lang === 'console') {
      runCommands(reader, node.value, localAddresses, place);
    } else if (node.lang === 'diff') {
      applyDiff(reader, namedFile, node.value, place);
    } else if (node.type === 'code') {
      reader.write({ [namedFile]: `${node.value}\n` });
    }
  }
  expect(host.github.comments, `${path} ends in a comment`).toHaveLength(1);
  return reader;
}

/** The current bundle in a repository of its own, tagged as a release is. */
export function releasedPackage() {
  const release = newRepo();
  cpSync(PRODUCT, release.dir, { recursive: true });
  release.commit();
  release.git('tag', 'v0');
  return release;
}

function runCommands(reader, session, localAddresses, place) {
  const env = {
    npm_config_cache: folder().dir,
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [typed, ...outputLines] = step.trimEnd().split('\n');
    const shown = outputLines.join('\n');
    let command = typed;
    for (const [address, local] of Object.entries(localAddresses)) command = command.replace(address, local);

    const { status, stdout } = reader.spawn('sh', ['-c', `exec 2>&1; ${command}`], { env });
    expect.soft(OUTPUT_NOT_SHOWN.test(typed) ? '' : stdout.trimEnd(), `${place}: ${typed}`).toBe(shown);
    expect
      .soft(status !== 0, `${place}: whether ${typed} fails\n${stdout}`)
      .toBe(shown.includes(': error: '));
  }
}

function applyDiff(reader, file, diff, place) {
  const linesWithout = (sign) =>
    diff
      .split('\n')
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join('\n');
  const parts = reader.read(file).split(linesWithout('+'));
  expect(parts, `${place}: the lines to change stand once in ${file}`).toHaveLength(2);
  reader.write({ [file]: parts.join(linesWithout('-')) });
}

/** Opens a pull request for what the reader pushed, and runs the Action as the reader's workflow does. */
async function commentOnBranch(reader, { bare, dev, github, pullRequest, run }) {
  const branch = reader.git('branch', '--show-current');
  dev.git('checkout', '-q', '-B', 'feature', bare.git('rev-parse', branch));
  const workflow = parse(bare.git('show', `${branch}:.github/workflows/docstrata.yml`));
  const { status, log } = await run(pullRequest({}, { branch }), workflow.jobs.review.steps.at(-1).with);
  expect(status, log).toBe(0);
  return withoutAddresses(github.comments[0].body);
}

/** A guide shows a comment without its hidden marker, and its links as text, since they lead to the reader's commits. */
function withoutAddresses(comment) {
  return comment
    .replace(/<!--.*?-->\n*/g, '')
    .replace(/\[([^\]]*)\]\(http[^)]*\)/g, '$1')
    .replace(/ +$/gm, '')
    .trim();
}

/** The manual's formatter pads the cells of tables, and the Action does not. */
function withoutAlignment(markdown) {
  return markdown.replace(/^\|.*/gm, (row) => row.replace(/ +/g, ' ').replace(/-{3,}/g, '---'));
}
