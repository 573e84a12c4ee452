// Reads the scripts of a Vue or Svelte component.

import { blankLines } from '../../../base/text/blank.js';
import type { Declaration, FileFacts } from '../../facts/model.js';
import { walkTree } from '../../syntax/walkTree.js';
import { TSX, TYPESCRIPT } from './index.js';

/** A comment is matched too, so that a script in one is passed over. An attribute may hold a `>`. */
const SCRIPT = /<!--.*?(?:-->|$)|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'<>])*>)(.*?)(?:<\/script\s*>|$)/gs;
const NAME = String.raw`(?<![\w$.:@-])([\w$]+)`;
/** `bind:value={n}`, `bind:n`, `v-model="n"`, `n++`, `++n`, `n += 1`, `n = 1` and `list.push(1)`. */
const CHANGE_IN_MARKUP = new RegExp(
  [
    String.raw`(?:bind:\w+|v-model[\w:.-]*)=["'{]+\s*([\w$]+)`,
    String.raw`bind:([\w$]+)`,
    String.raw`(?:\+\+|[\s"{(]--)([\w$]+)(?![\w:-])`,
    String.raw`${NAME}(?:\.[\w$]+|\[[^[\]]*\])*(?:\+\+|--(?![\w>])|\s*[-+*/%|&?]{1,2}=|\s+=(?![=>])|=(?![=>"'{])|\.(?:push|pop|shift|unshift|splice)\()`,
  ].join('|'),
  'g',
);

export async function readComponent(path: string, text: string): Promise<FileFacts> {
  let [scripts, markup] = ['', ''];
  let hasJsx = false;
  for (const { 1: tag, 2: code = '', index } of text.matchAll(SCRIPT)) {
    if (!tag || /\stype=["'][^"']*json/.test(tag)) continue;
    const start = index + tag.length;
    markup += text.slice(markup.length, start) + blankLines(code);
    // The semicolon keeps one script's last statement from running on into the next script.
    scripts += `${blankLines(text.slice(scripts.length, start - 1))};${code}`;
    hasJsx ||= /\slang=["']?[jt]sx/.test(tag);
  }
  markup += text.slice(markup.length);
  const facts = await walkTree(path, text, { ...(hasJsx ? TSX : TYPESCRIPT), prepare: () => scripts });

  const byName = new Map(facts.root.members.map((member) => [member.name, member]));
  for (const match of markup.matchAll(CHANGE_IN_MARKUP)) {
    const declaration = byName.get(match.slice(1).find(Boolean) ?? '');
    if (declaration && canChange(declaration, text))
      declaration.changes = [...(declaration.changes ?? []), { at: match.index, keys: [] }];
  }
  return facts;
}

/** The markup is not parsed, so prose such as "MAX = 5" must not count against a constant. */
function canChange({ span, value }: Declaration, text: string): boolean {
  if (value?.kind === 'list' || value?.kind === 'record') return true;
  return /^(?:export\s+)?(?:let|var)\b/.test(text.slice(...span));
}
