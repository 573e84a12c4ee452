import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../repository/snapshot/decodeText.js';

export type Formatter = 'prettier' | 'markdownlint' | 'markdownlint-cli2';

/** A tool that may be run from a folder, which is given from the top of the repository. */
export interface Use {
  tool: Formatter;
  folder: string;
  /** The text that follows the tool's name, wherever that folder's scripts and hooks name it. */
  mentions: string[];
}

const SIGNS: Record<Formatter, { file: RegExp; name: RegExp }> = {
  prettier: {
    file: /^(?:\.prettier(?:ignore|rc(?:\.\w+)?)|prettier\.config\.\w+)$/,
    name: /(?<![\w-])(?:(?:mirrors-)?prettier|pretty-quick)(?![\w-])([^\n&|;]*)/g,
  },
  markdownlint: {
    file: /^\.markdownlintignore$/,
    name: /(?<![\w.-])markdownlint(?:-cli|-fix)?(?![\w.-])([^\n&|;]*)/g,
  },
  'markdownlint-cli2': {
    file: /^\.markdownlint-cli2\.\w+$/,
    name: /(?<![\w.-])markdownlint-cli2([^\n&|;]*)/g,
  },
};
const RULES_FILE = /^\.markdownlint(?:rc|\.\w+)$/;
const RUNS_TOOLS =
  /^(?:package\.(?:json|yaml)|\.pre-commit-config\.ya?ml|\.lintstagedrc.*|lint-staged\.config\.\w+|\.?lefthook\.ya?ml|Makefile)$/;

export function findFormatters(root: string, folders: readonly string[]): Use[] {
  const found = folders.map((folder) => {
    const directory = join(root, folder);
    const names = filesIn(directory);
    const scripts = [
      ...names.filter((name) => RUNS_TOOLS.test(name)),
      ...['.husky', '.github/workflows'].flatMap((place) =>
        filesIn(join(directory, place)).map((name) => join(place, name)),
      ),
    ]
      .map((name) => decodeText(readFileSync(join(directory, name))) ?? '')
      .join('\n')
      .replace(/^\s*(?:#|\/\/|"description":).*/gm, '');
    const uses = (Object.keys(SIGNS) as Formatter[]).flatMap((tool) => {
      const mentions = [...scripts.matchAll(SIGNS[tool].name)].map(([, rest = '']) => rest);
      return mentions.length > 0 || names.some((name) => SIGNS[tool].file.test(name))
        ? { tool, folder, mentions }
        : [];
    });
    return { folder, uses, hasRules: names.some((name) => RULES_FILE.test(name)) };
  });

  // Both of markdownlint's command lines read the same rules file, so that alone does not tell which is run.
  const linters = ['markdownlint', 'markdownlint-cli2'] as const;
  const named = linters.filter((linter) =>
    found.some(({ uses }) => uses.some(({ tool }) => tool === linter)),
  );
  return found.flatMap(({ folder, uses, hasRules }) => [
    ...uses,
    ...(hasRules ? (named.length > 0 ? named : linters) : [])
      .filter((linter) => !uses.some(({ tool }) => tool === linter))
      .map((tool) => ({ tool, folder, mentions: [] })),
  ]);
}

function filesIn(directory: string): string[] {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(directory).filter((name) =>
    statSync(join(directory, name), { throwIfNoEntry: false })?.isFile(),
  );
}
