import type { Syntax } from '../../syntax/readTree.js';
import { expressions } from './expressions.js';
import { statements } from './statements.js';

export const RUBY: Syntax = { grammar: 'ruby', statements, expressions, runsInOrder: true };
