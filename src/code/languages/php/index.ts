import type { Syntax } from '../../syntax/readTree.js';
import { expressions } from './expressions.js';
import { statements } from './statements.js';

export const PHP: Syntax = { grammar: 'php', statements, expressions };
