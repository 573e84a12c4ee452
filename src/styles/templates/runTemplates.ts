import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { type Diagnostic, warningAt } from '../../base/model/diagnostic.js';
import type { Example } from '../../base/model/note.js';
import type { Page, Section } from '../../base/model/page.js';
import type { Plugin } from '../../base/model/plugin.js';
import { addTo } from '../../base/text/addTo.js';
import { lineAt } from '../../base/text/lineAt.js';
import { joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import { count } from '../../base/text/wording.js';
import { fillPlaceholder } from '../../dialects/shared/modifierMarkup.js';
import type { Traversal } from '../../repository/traverse/traverse.js';
import { classesOf, markupFor } from '../markup/modifierState.js';
import type { SiteFiles } from '../siteFiles.js';
import type { Outcome, Source } from './engines/engine.js';
import { type Engine, type Language, languageOf, startEngine } from './startEngine.js';
import { type TemplateFiles, templateFiles } from './templateFiles.js';

export interface RenderedExample extends Example {
  /** By a modifier's name, the markup that the template gave for it. */
  states?: Map<string, string>;
}

interface Template {
  id: string;
  section: Section;
  example: Example;
  source: Source;
  isFile: boolean;
}

type Failure = Exclude<Outcome, { markup: string }>;

const SYNTAX = /\{\{|\{%|\{#\s/;
const MISSING_HELPER = /^Missing helper|^Unable to find filter|function does not exist|^Unable to parse '/;

/** The pages with each template's result in place of the template. Those given are left as they are. */
export async function runTemplates(
  pages: Page[],
  traversal: Traversal,
  site: Pick<SiteFiles, 'read' | 'diagnostics'>,
  namespaces: Readonly<Record<string, string>> = {},
  plugins: readonly Plugin[] = [],
): Promise<Page[]> {
  const rendered = new Map<Example, RenderedExample>();
  const templates = pages.flatMap(({ sections }) => sections.flatMap(templatesOf));
  if (templates.length === 0) return pages;
  const files = await templateFiles(traversal, site, namespaces, templates);
  const languages = templates.map(({ source }) => languageOf(source));
  const votes = (language: Language): number => languages.filter((each) => each === language).length;
  const usual = votes('twig') > votes('handlebars') ? 'twig' : 'handlebars';
  const engines: Partial<Record<Language, Engine>> = {};
  const lackingHelpers = new Map<string, Diagnostic[]>();

  for (const template of templates) {
    const { example, section, isFile } = template;
    if (example.options.file && !isFile) {
      rendered.set(example, notice(template, 'The template of this example was not found.'));
      continue;
    }
    const { path } = template.source;
    const sample = isFile ? files.read(joinPath(parentOf(path), `kss-example-${nameOf(path)}`)) : undefined;
    const source = sample ?? template.source;
    const data = isFile ? dataBeside(source, files) : undefined;
    if (!sample && !SYNTAX.test((!data && fillPlaceholder(source.text, '')) || source.text)) continue;

    const language = languageOf(source) ?? usual;
    engines[language] ??= await startEngine(language, files.find, plugins);
    const result =
      data && 'problem' in data ? data : render(template, source, data?.values, engines[language]);
    if (!('problem' in result)) {
      rendered.set(example, result);
      continue;
    }
    rendered.set(example, notice(template, 'The template of this example could not be run.'));
    const cause = result.problem.replace(/\s+/g, ' ').slice(0, 400);
    const mend = MISSING_HELPER.test(cause) ? " A project's own helpers come through a plugin." : '';
    const message = `the template of ${section.id} cannot be run: ${cause.replace(/(?<![.?])$/, '.')}${mend}`;
    if (mend) addTo(lackingHelpers, cause, warningAt(result, message));
    else site.diagnostics.push(warningAt(result, message));
  }

  site.diagnostics.push(...[...lackingHelpers.values()].flatMap(asOneWarning));

  const isTouched = ({ examples }: Section): boolean => examples.some((example) => rendered.has(example));
  const withResults = (section: Section): Section =>
    isTouched(section)
      ? { ...section, examples: section.examples.map((example) => rendered.get(example) ?? example) }
      : section;
  return pages.map((page) =>
    page.sections.some(isTouched) ? { ...page, sections: page.sections.map(withResults) } : page,
  );
}

/** The first template that lacks a helper speaks for the others that lack it. */
function asOneWarning([first, ...others]: readonly Diagnostic[]): Diagnostic[] {
  const more = others.length > 0 ? ` The same stops ${count(others.length, 'other template')}.` : '';
  return first ? [{ ...first, message: first.message + more }] : [];
}

/** The examples whose markup is not known until a template has run. */
export function examplesToRun(section: Section): Example[] {
  return templatesOf(section)
    .filter(({ source: { text } }) => SYNTAX.test(fillPlaceholder(text, '') || text))
    .map(({ example }) => example);
}

function templatesOf(section: Section): Template[] {
  return section.layers.flatMap(({ note, origin }) =>
    (note.templates ?? []).flatMap(({ text, line, path }, index) => {
      const example = note.examples[index];
      if (!example || !section.examples.includes(example)) return [];
      const source = { text, line, path: path ?? origin.path };
      return { id: section.id, section, example, source, isFile: path !== undefined };
    }),
  );
}

function dataBeside(
  { path }: Source,
  files: TemplateFiles,
): { values: Record<string, unknown> } | Failure | undefined {
  const file = files.read(path.replace(/\.[^./]+$/, '.json'));
  if (!file) return undefined;
  const errors: ParseError[] = [];
  const values = parse(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { values: values ?? {} };
  const line = lineAt(file.text, first.offset);
  return { path: file.path, line, problem: `its data is not JSON (${printParseErrorCode(first.error)})` };
}

function render(
  { section, example, source: written }: Template,
  source: Source,
  data: Record<string, unknown> = {},
  engine: Engine,
): RenderedExample | Failure {
  const plain = engine({ source, data });
  if ('problem' in plain) return plain;
  const code = plain.markup.trim();
  const states = new Map<string, string>();
  for (const modifier of section.details.modifiers ?? []) {
    const classes = [data.modifier_class, classesOf(modifier.name)].filter(Boolean).join(' ');
    const state = engine({ source, data: { ...data, modifier_class: classes } });
    if ('problem' in state) return state;
    const markup = state.markup.trim();
    // A template that takes no notice of the classes is treated like plain markup.
    const { template: _, ...bare } = example;
    states.set(modifier.name, markup === code ? markupFor({ ...bare, code }, modifier) : markup);
  }
  return { ...example, code, template: written.text.trim(), states };
}

function notice({ example, section, source }: Template, text: string): RenderedExample {
  const code = `<p role="note">${text}</p>`;
  const states = new Map(section.details.modifiers?.map(({ name }) => [name, code]));
  return { ...example, code, template: source.text.trim(), states };
}
