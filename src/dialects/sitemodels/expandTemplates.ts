import type { Need } from '../../base/model/details.js';
import { ignoringErrors } from '../../base/model/errors.js';
import { type FileNotes, problem, type SectionNote } from '../../base/model/note.js';
import { lineAt } from '../../base/text/lineAt.js';
import { oncePer } from '../../base/text/oncePer.js';
import { joinPath } from '../../base/text/paths.js';
import { didYouMean } from '../../base/text/suggest.js';
import type { OptionsOf } from '../settings.js';
import { example, mapSections, sectionsIn } from '../shared/sectionNote.js';
import { type Node, parseTemplate, type Reference, TemplateError } from './parseTemplate.js';

const MOST_STEPS = 100_000;
const MOST_CHARACTERS = 1_000_000;
const MOST_DEPTH = 100;

type Options = OptionsOf<'sitemodels'>;
/** By model. One that does not parse is empty here, and has its own error. */
type Templates = Map<string, Node[]>;
type Inputs = ReadonlyMap<string, string>;

interface Expansion {
  html: string;
  references: string[];
  assets: string[];
  warnings: TemplateError[];
}

/** Gives each model its example: its template with all references filled in. */
export function expandTemplates(files: readonly FileNotes[], options: Options): FileNotes[] {
  const nodesOf = oncePer(({ data }: SectionNote) => parseTemplate(String(data.template)));
  const templates: Templates = new Map(
    sectionsIn(files).map((note) => [note.id, ignoringErrors(() => nodesOf(note)) ?? []]),
  );

  return mapSections(files, (note) => {
    const { templateLine, ...data } = note.data;
    const template = String(data.template);
    const lineOf = ({ offset }: TemplateError): number => Number(templateLine) + lineAt(template, offset) - 1;
    try {
      const expansion = expand(nodesOf(note), templates);
      const { html, references, assets, warnings } = expansion;
      const examples = html
        ? [example(html, { preview: !data.scaffold, ...(html !== template && { template }) })]
        : [];
      const details = { ...note.details, needs: needsOf(note, expansion, options) };
      const missing = (data.include as string[])
        .filter((name) => !templates.has(name))
        .map((name) => `@include names no model ${name}.${didYouMean(name, templates.keys())}`);
      return [
        { ...note, examples, details, data: { ...data, html, references, assets } },
        ...missing.map((message) => problem('error', note.line, message)),
        ...warnings.map((warning) => problem('warning', lineOf(warning), warning.message)),
      ];
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const message = `in the model ${note.id}: ${error.message}${/[.?]$/.test(error.message) ? '' : '.'}`;
      return [note, problem('error', lineOf(error), message)];
    }
  });
}

function needsOf({ id, data }: SectionNote, { references, assets }: Expansion, options: Options): Need[] {
  const { root = '', js = '', jsDependencies = [] } = options;
  const scripts = data.js as string[];
  const needs: Need[] = [{ kind: 'own-css', value: `@name:${id}` }];
  if (data.global) needs.push({ kind: 'global-css', value: id });
  for (const value of data.include as string[]) needs.push({ kind: 'css-of', value });
  for (const value of references) needs.push({ kind: 'related', value });
  for (const name of scripts.length > 0 ? [...jsDependencies, ...scripts] : []) {
    const within = joinPath(js, jsDependencies.includes(name) ? name : '');
    needs.push({ kind: 'script', value: joinPath(js, name), within });
  }
  for (const written of assets) {
    const value = joinPath(root, written.replace(/^\//, ''));
    needs.push({ kind: 'asset', value, written, within: joinPath(root) });
  }
  return needs;
}

function expand(template: readonly Node[], templates: Templates): Expansion {
  const references = new Set<string>();
  const assets = new Set<string>();
  const warnings: TemplateError[] = [];
  let steps = 0;

  /** `chain` holds the references that led here, and is empty for the model on view. */
  function fill(nodes: readonly Node[], inputs: Inputs, chain: readonly Reference[]): string {
    let text = '';
    for (const node of nodes) {
      if (typeof node === 'string') text += node;
      else if (node.kind === 'input') text += inputs.get(node.name) ?? fill(node.fallback, inputs, chain);
      else if (node.kind === 'context') text += chain.length === 0 ? fill(node.nodes, inputs, chain) : '';
      else if (node.kind === 'reference') text += follow(node, inputs, chain);
      else {
        assets.add(node.path);
        text += node.path;
      }
      if (++steps > MOST_STEPS || text.length > MOST_CHARACTERS) {
        const limit = `${MOST_STEPS} steps or ${MOST_CHARACTERS} characters`;
        throw new TemplateError(`the template expands past the limit of ${limit}`, chain[0]?.offset ?? 0);
      }
    }
    return text;
  }

  function follow(reference: Reference, inputs: Inputs, chain: readonly Reference[]): string {
    const { model, overrides } = reference;
    const fault = (message: string): TemplateError =>
      new TemplateError(message, (chain[0] ?? reference).offset);
    const next = [...chain, reference];
    const nodes = templates.get(model);
    if (!nodes) throw fault(`there is no model ${model}.${didYouMean(model, templates.keys())}`);
    // Meeting the same reference again can only repeat. A model inside its own override is another reference.
    if (chain.includes(reference))
      throw fault(`reference cycle: ${next.map((each) => each.model).join(' -> ')}`);
    if (chain.length >= MOST_DEPTH) throw fault(`references nest past the limit of ${MOST_DEPTH}`);

    references.add(model);
    for (const [name] of chain.length === 0 ? overrides : []) {
      const known = inputsOf(nodes);
      if (!known.includes(name))
        warnings.push(fault(`the model ${model} has no input ${name}.${didYouMean(name, known)}`));
    }
    const values = new Map(overrides.map(([name, content]) => [name, fill(content, inputs, chain)]));
    return fill(nodes, values, next).trim();
  }

  const html = fill(template, new Map(), []).trim();
  return { html, references: [...references], assets: [...assets], warnings };
}

function inputsOf(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    if (node.kind === 'context') return inputsOf(node.nodes);
    return node.kind === 'input' ? node.name : [];
  });
}
