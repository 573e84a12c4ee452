import type { Syntax } from '../../syntax/readTree.js';
import { expressions } from './expressions.js';
import { statements } from './statements.js';

export const TYPESCRIPT: Syntax = { grammar: 'typescript', statements, expressions };

/** Also reads JavaScript, which may hold JSX under any extension. */
export const TSX: Syntax = { ...TYPESCRIPT, grammar: 'tsx' };
