import postcss, { type Root } from 'postcss';
import { blankLines, blankSpans } from '../../../base/text/blank.js';
import { languageOf } from '../../comments/languages.js';
import { scanComments } from '../../comments/scanComments.js';
import type { FileFacts, Span } from '../../facts/model.js';
import { notValid } from '../../facts/written.js';
import { Collector } from '../../syntax/collector.js';
import { readBlock } from './declarations.js';
import { indentedStatementsIn, type Statement, statementsIn } from './statements.js';

/** Reads CSS, SCSS, indented Sass and Less. */
export async function readStylesheet(path: string, text: string): Promise<FileFacts | string> {
  const language = languageOf(path);
  const syntax = language?.name;
  const comments = language ? scanComments(text, language).map(({ start, end }): Span => [start, end]) : [];
  // postcss-less loses its positions after a line comment that holds a quote, so the parsers see no comments.
  const code = blankSpans(text, comments, blankLines);
  let statements: Statement[];
  try {
    statements =
      syntax === 'sass' ? indentedStatementsIn(code) : statementsIn((await parse(code, syntax)).nodes, code);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return notValid(path, text, (error as { input?: { offset?: number } }).input?.offset ?? 0);
  }

  const flavour = syntax === 'less' || syntax === 'css' ? syntax : 'sass';
  const scope = Collector.forFile(path, text);
  const { facts } = scope.file;
  facts.comments = comments;
  facts.globals = flavour === 'less' ? 'last counts' : 'set once';
  if (flavour === 'sass') facts.runsInOrder = true;
  const ownFunctions = new Set(code.match(/(?<=@function\s)[\w-]+/g));
  readBlock(statements, { scope, reachesTop: true }, { code, flavour, ownFunctions });
  return scope.finish();
}

async function parse(code: string, syntax: string | undefined): Promise<Root> {
  if (syntax === 'css') return postcss.parse(code);
  const parser = syntax === 'less' ? await import('postcss-less') : await import('postcss-scss');
  return parser.default.parse(code) as Root;
}
