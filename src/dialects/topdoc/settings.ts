import { dialectOptions, keyword, type OptionsOf, title } from '../shared/settingParts.js';

export const schema = dialectOptions({ keyword: keyword('topdoc'), title });

export type Options = OptionsOf<typeof schema>;
