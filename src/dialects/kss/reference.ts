import { distance } from 'fastest-levenshtein';
import type { Role } from '../../base/model/note.js';

export interface Reference {
  role: Role;
  keyword: string;
  segments: string[];
  sortKey?: number;
}

const ROLES: Record<string, Role> = {
  Styleguide: 'base',
  StyleguideExtendBefore: 'extend-before',
  StyleguideExtendAfter: 'extend-after',
  StyleguideReplace: 'replace',
};

const LINE = /^(Styleguide(?:ExtendBefore|ExtendAfter|Replace)?)\s+(\S+)$/;
const LAST_SEGMENT = /^(?:(\d+):)?([0-9a-z_-]+)$/;
const LONGEST_NEAR_MISS = 300;

export function parseReference(text: string): Reference | undefined {
  const [, keyword = '', path] = LINE.exec(text.trim()) ?? [];
  const parents = path?.split('.') ?? [];
  const [, key, name] = LAST_SEGMENT.exec(parents.pop() ?? '') ?? [];
  const role = ROLES[keyword];
  if (!role || !name || !parents.every((segment) => /^[0-9a-z_-]+$/.test(segment))) {
    // A layer may name a section of any dialect, whose ids have other spellings.
    const [, layer = '', id = ''] =
      /^(Styleguide(?:Extend(?:Before|After)|Replace))\s+(\S.*)$/.exec(text.trim()) ?? [];
    return ROLES[layer] && { role: ROLES[layer], keyword: layer, segments: [id] };
  }
  const sortKey = key ?? (/^\d+$/.test(name) ? name : undefined);
  return { role, keyword, segments: [...parents, name], ...(sortKey && { sortKey: Number(sortKey) }) };
}

/** For a line that was probably meant as a reference line, the line to write instead. */
export function mendReference(text: string): string | undefined {
  if (text.length > LONGEST_NEAR_MISS) return undefined;
  const words = text
    .trim()
    .replace(/^@/, '')
    .replace(/^([a-z -]+):/i, '$1 ')
    .split(/\s+/);
  let best: { keyword: string; taken: number; edits: number } | undefined;
  for (let taken = 1; taken <= Math.min(4, words.length); taken++) {
    const spelled = words.slice(0, taken).join('').replace(/[-_]/g, '').toLowerCase();
    for (const keyword of Object.keys(ROLES)) {
      const edits = spelled === 'styleguideextend' ? 2 : distance(spelled, keyword.toLowerCase());
      const fits = spelled !== 'styleguideextend' || keyword.endsWith('After');
      const better = !best || edits <= best.edits || keyword.length > best.keyword.length;
      if (edits <= 2 && fits && better) best = { keyword, taken, edits };
    }
  }
  const rest = best ? words.slice(best.taken) : [];
  // More words than that make a sentence about the style guide.
  if (!best || rest.filter((word) => word !== '-').length > 3) return undefined;
  const path = rest
    .join(' ')
    .toLowerCase()
    .replace(/ - |\//g, '.')
    .replace(/ /g, '-')
    .replace(/\d+:(?=.*\.\w)/g, '')
    .replace(/[^0-9a-z_.:-]/g, '')
    .split('.')
    .filter(Boolean)
    .join('.');
  const mended = `${best.keyword} ${path}`;
  return parseReference(mended) ? mended : `${best.keyword} group.name`;
}
