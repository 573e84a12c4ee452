import type { Nodes } from 'mdast';
import { isUnusualList, plainHeadings } from '../../../markdown/publish/respell/blockRules.js';
import {
  bracketsBeforeLinks,
  nestsInItself,
  tagsForMarks,
  voidEndTags,
  writtenLinks,
} from '../../../markdown/publish/respell/inlineRules.js';
import type { Rule } from '../../../markdown/publish/respell/respell.js';

// What kramdown and Python-Markdown have in common. Both are older than CommonMark.

export const OLDER_PARSER_RULES: Rule[] = [
  plainHeadings,
  tagsForMarks(nestsInItself),
  // `portable` writes out those with a scheme.
  writtenLinks((address) => !/^https?:/.test(address)),
  bracketsBeforeLinks,
  voidEndTags,
];

export function hasNoOlderSpelling(node: Nodes, text: string): boolean {
  return node.type === 'list' && isUnusualList(node, text);
}
