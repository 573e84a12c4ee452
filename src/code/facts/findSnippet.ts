import type { SourceLine } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { dedent, indentOf, isBlank, trimBlankLines } from '../../base/text/indentation.js';
import { lineIn } from '../../base/text/lineAt.js';
import { oncePer } from '../../base/text/oncePer.js';
import { nameOf } from '../../base/text/paths.js';
import { didYouMean } from '../../base/text/suggest.js';
import { languageOf } from '../comments/languages.js';
import { Evaluator } from './evaluate/evaluator.js';
import { ifCertain } from './evaluate/value.js';
import { type Fault, findCited } from './findCited.js';
import { FACT_LIMITS } from './limits.js';
import type { CodeFile, CodeFiles, Declaration, Span } from './model.js';
import { membersNamed, scopeOf } from './scopes.js';

export interface FoundSnippet {
  code: string;
  /** For the fence. Empty where it is not known. */
  language: string;
  path: string;
  line: number;
}

type TextFile = Pick<CodeFile, 'path' | 'text'>;
type Region = { name: string; start: number; end?: number };
/** Stretches of a file that are shown one below the other, each moved to the margin. */
type Excerpt = { path: string; parts: SourceLine[][] };

/** The ways in which editors mark a region: `// #region a`, `#pragma region a`, `# region a`, `//region a`. */
const REGION_MARK =
  /^\s*(?:(?:\{?\/\*+|\/\/+|<!--|\{#|--|;+|%+|#)\s*#?|#pragma\s+)(end)?region\b[ \t]*(.*?)\s*(?:\*\/\}?|-->|#\})?\s*$/;

/**
 * The code of `{@snippet name}`: the regions of that name, or else a declaration, or without a name the whole file. A file
 * without facts has regions only. `isOurs` picks the documentation's own lines, which are left out.
 */
export async function findSnippet(
  files: CodeFiles,
  file: CodeFile | TextFile,
  name: string | undefined,
  isOurs: (line: SourceLine) => boolean = () => false,
): Promise<FoundSnippet | Fault> {
  const isShown = (line: SourceLine): boolean => !markOf(line) && !isOurs(line);
  const excerpt = name
    ? (regionsNamed(file, name, isShown) ?? (await declarationOf(files, file, name)))
    : { path: file.path, parts: [allOf(file)] };
  if ('fault' in excerpt) return excerpt;
  const { path, parts } = excerpt;
  const lines = trimBlankLines(parts.flatMap((part) => dedent(part.filter(isShown))));
  if (lines.length > FACT_LIMITS.snippetLines)
    return { fault: `is longer than ${FACT_LIMITS.snippetLines} lines. Mark a part of it with #region.` };
  return {
    code: lines.map(({ text }) => text.trimEnd()).join('\n'),
    language: languageOf(path)?.name ?? (/\.json$/i.test(path) ? 'json' : ''),
    path,
    line: lines[0]?.line ?? 1,
  };
}

/** A stretch of a file. Its first line keeps its indentation, which in YAML includes a list's dashes, so that the others line up with it. */
function linesIn(file: TextFile, [from, to]: Span): SourceLine[] {
  const { text } = file;
  const before = text.slice(text.lastIndexOf('\n', from - 1) + 1, from);
  const first = lineIn(file, from);
  const indentation = /^\s*(?:- +)*/.exec(before)?.[0].replaceAll('-', ' ');
  const lines = (indentation + text.slice(from, to)).split('\n');
  return lines.map((line, index) => ({ text: line, line: first + index }));
}

const allOf = oncePer((file: TextFile) => linesIn(file, [0, file.text.length]));

/** A comment such as "# region of the bucket" is prose. Only `#region` may have a name of several words. */
function markOf({ text }: SourceLine): { isEnd: boolean; name: string } | undefined {
  const [, end, name] = (text.includes('region') && text.length < 500 && REGION_MARK.exec(text)) || [];
  const isMark = name !== undefined && (/^[\w.-]*$/.test(name) || /#(?:pragma\s+)?(?:end)?region/.test(text));
  return isMark ? { isEnd: end !== undefined, name } : undefined;
}

/** The lines of each region's marks, by its name. */
const regionsIn = oncePer((file: TextFile) => {
  const byName = new Map<string, Region[]>();
  const open: Region[] = [];
  for (const line of allOf(file)) {
    const mark = markOf(line);
    if (mark?.isEnd) {
      // Regions may overlap. An end that names none of the open ones closes the last.
      const [closed] = open.splice(mark.name ? open.findLastIndex(({ name }) => name === mark.name) : -1, 1);
      if (closed) closed.end = line.line;
    } else if (mark) {
      const region = { name: mark.name, start: line.line };
      open.push(region);
      if (mark.name) addTo(byName, mark.name, region);
    }
  }
  return byName;
});

/** A region stays indented below an earlier one that holds the head of its block, such as its class's first line. */
function regionsNamed(
  file: TextFile,
  name: string,
  isShown: (line: SourceLine) => boolean,
): Excerpt | Fault | undefined {
  const regions = regionsIn(file).get(name);
  if (!regions) return undefined;
  const all = allOf(file);
  const parts: SourceLine[][] = [];
  let reached = 0;
  /** The indentation of the last part. */
  let margin = 0;
  const depthOf = (lines: SourceLine[]): number =>
    lines.reduce((least, { text }) => (isBlank(text) ? least : Math.min(least, indentOf(text))), Infinity);
  for (const { start, end } of regions) {
    const where = `${nameOf(file.path)}:${start}`;
    if (!end) return { fault: `names a region at ${where} that has no end. Close it with #endregion.` };
    // It lies within the one before.
    if (end <= reached) continue;
    const lines = all.slice(start, end - 1).filter(isShown);
    const last = parts.at(-1);
    const depth = depthOf(lines);
    const isInSameBlock =
      last && depth >= margin && depthOf(all.slice(reached, start).filter(isShown)) >= depth;
    if (isInSameBlock) for (const line of lines) last.push(line);
    else {
      parts.push(lines);
      margin = depth;
    }
    reached = end;
  }
  return { path: file.path, parts };
}

async function declarationOf(files: CodeFiles, file: TextFile, name: string): Promise<Excerpt | Fault> {
  const nearRegion = didYouMean(name, regionsIn(file).keys());
  const noRegion = { fault: `names no region in ${nameOf(file.path)}.${nearRegion}`, namesNothing: true };
  if (!isParsed(file)) return noRegion;
  const evaluator = new Evaluator(files);
  const cited = await findCited(evaluator, file, name, true);
  if ('fault' in cited) return cited.namesNothing && nearRegion ? noRegion : cited;

  const isImport = cited.place.expression?.kind === 'import';
  const place = (isImport && (await ifCertain(evaluator.follow(cited.place)))) || cited.place;
  // Overloads are declarations of one name in one scope, and a snippet shows them all.
  const holder = place.scopes.at(-1)?.value;
  const namesakes = holder?.kind === 'scope' ? membersNamed(holder.members, place.declaration.name) : [];
  const overloads = namesakes.includes(place.declaration) ? namesakes.filter(scopeOf) : [];
  const spans = (overloads.length > 1 ? overloads : [place.declaration]).flatMap(spansOf);
  const lines = spans.flatMap((span) => [{ text: '', line: 0 }, ...linesIn(place.file, span)]);
  return { path: place.file.path, parts: [lines.slice(1)] };
}

/** A declaration, and those of its members that stand apart from it, as a TOML table's may. */
function spansOf({ span, value }: Declaration): Span[] {
  const members = value?.kind === 'record' || value?.kind === 'list' ? value.members : [];
  const apart = members.flatMap(spansOf).filter(([from]) => from >= span[1] && from < (value?.span[1] ?? 0));
  return [span, ...apart.sort(([a], [b]) => a - b)];
}

/** A file that is yet to be parsed may have a function in the place of its facts. */
function isParsed(file: TextFile): file is CodeFile {
  return 'facts' in file && typeof file.facts === 'object';
}
