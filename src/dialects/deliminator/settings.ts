import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting, word } from '../shared/settingParts.js';

export const schema = dialectOptions({
  blocks: setting(
    v.array(v.strictObject({ comment: v.string(), start: word, end: v.optional(word) })),
    'What starts each line of a block, and what starts and ends the block.',
  ),
});

export type Options = OptionsOf<typeof schema>;
