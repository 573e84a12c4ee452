import { join, resolve } from 'node:path';
import { inject } from 'vitest';

export const CHECKOUT = resolve(import.meta.dirname, '../..');
export const SCRATCH = inject('scratch');
export const PRODUCT = join(SCRATCH, 'product');
export const CLI = join(PRODUCT, 'dist/cli.js');
