import type { FileFacts } from '../../facts/model.js';
import { walkTree } from '../../syntax/walkTree.js';
import { expressions } from './expressions.js';
import { addMacros } from './macros.js';
import { preprocess } from './preprocess.js';
import { statements } from './statements.js';

/** Reads C and C++. A header may be either, so only `.c` files get C's grammar. */
export async function readC(path: string, text: string): Promise<FileFacts> {
  const preprocessed = preprocess(text);
  const syntax = { grammar: /\.c$/i.test(path) ? 'c' : 'cpp', statements, expressions } as const;
  const facts = await walkTree(path, text, { ...syntax, prepare: () => preprocessed.code });
  facts.comments = preprocessed.comments;
  facts.wraps = true;
  await addMacros({ path, text, facts }, preprocessed, syntax);
  return facts;
}
