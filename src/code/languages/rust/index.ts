import type { Syntax } from '../../syntax/readTree.js';
import { expressions } from './expressions.js';
import { statements } from './statements.js';

export const RUST: Syntax = {
  grammar: 'rust',
  statements,
  expressions,
  // The parser leaves a macro's arguments as tokens, so `vec![…]` is read as `&[…]`.
  prepare: (text) => text.replace(/\bvec!\[/g, '&   ['),
};
