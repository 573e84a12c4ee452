import type { Syntax } from '../../syntax/readTree.js';
import { expressions } from './expressions.js';
import { prepare } from './prepare.js';
import { statements } from './statements.js';

export const SHELL: Syntax = { grammar: 'bash', statements, expressions, prepare, runsInOrder: true };
