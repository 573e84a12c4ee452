import type { Need } from '../../base/model/details.js';
import { type FileNotes, type Note, problem, type SectionNote } from '../../base/model/note.js';
import { lineAt } from '../../base/text/lineAt.js';
import { joinPath } from '../../base/text/paths.js';
import { didYouMean } from '../../base/text/suggest.js';
import { example } from '../shared/sectionNote.js';
import { type Node, parseTemplate, type Reference, TemplateError } from './parseTemplate.js';
import type { Options } from './settings.js';

const MOST_STEPS = 100_000;
const MOST_CHARACTERS = 1_000_000;
const MOST_DEPTH = 100;

/** Undefined for a template that does not parse, which has its own error. */
type Templates = Map<string, Node[] | undefined>;

/** Gives each model its example: its template with all references filled in. */
export function expandTemplates(files: readonly FileNotes[], options: Options): FileNotes[] {
  const templates: Templates = new Map();
  const failures = new Map<Note, TemplateError>();
  for (const note of files.flatMap(({ notes }) => notes)) {
    if (note.kind !== 'section') continue;
    try {
      templates.set(note.id, parseTemplate(String(note.data.template)));
    } catch (error) {
      templates.set(note.id, undefined);
      failures.set(note, error as TemplateError);
    }
  }

  function expanded(note: SectionNote): Note[] {
    const template = String(note.data.template);
    const sourceLine = (offset: number): number =>
      Number(note.data.templateLine) + lineAt(template, offset) - 1;
    try {
      if (failures.has(note)) throw failures.get(note);
      const expansion = new Expansion(templates);
      const html = expansion.text(templates.get(note.id) ?? [], new Map(), []).trim();
      const { templateLine: _, ...data } = note.data;
      const examples = html
        ? [example(html, { preview: !data.scaffold, ...(html !== template && { template }) })]
        : [];
      const missing = (data.include as string[]).filter((name) => !templates.has(name));
      return [
        {
          ...note,
          examples,
          details: { ...note.details, needs: needsOf(note, expansion, options) },
          data: { ...data, html, references: [...expansion.references], assets: [...expansion.assets] },
        },
        ...missing.map((name) =>
          problem(
            'error',
            note.line,
            `@include names no model ${name}.${didYouMean(name, templates.keys())}`,
          ),
        ),
        ...expansion.warnings.map(({ message, offset }) => problem('warning', sourceLine(offset), message)),
      ];
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      return [
        note,
        problem(
          'error',
          sourceLine(error.offset),
          `in the model ${note.id}: ${error.message}${/[.?]$/.test(error.message) ? '' : '.'}`,
        ),
      ];
    }
  }
  return files.map((file) => ({
    ...file,
    notes: file.notes.flatMap((note) => (note.kind === 'section' ? expanded(note) : note)),
  }));
}

function needsOf(
  { id, data }: SectionNote,
  { references, assets }: Expansion,
  { root = '', js = '', jsDependencies = [] }: Options,
): Need[] {
  const scripts = data.js as string[];
  return [
    { kind: 'own-css', value: `@name:${id}` },
    ...(data.global ? [{ kind: 'global-css', value: id } as const] : []),
    ...(data.include as string[]).map((value): Need => ({ kind: 'css-of', value })),
    ...[...references].map((value): Need => ({ kind: 'related', value })),
    ...(scripts.length > 0 ? [...jsDependencies, ...scripts] : []).map(
      (name): Need => ({
        kind: 'script',
        value: joinPath(js, name),
        within: joinPath(js, jsDependencies.includes(name) ? name : ''),
      }),
    ),
    ...[...assets].map(
      (written): Need => ({
        kind: 'asset',
        value: joinPath(root, written.replace(/^\//, '')),
        written,
        within: joinPath(root),
      }),
    ),
  ];
}

class Expansion {
  readonly references = new Set<string>();
  readonly assets = new Set<string>();
  readonly warnings: TemplateError[] = [];
  readonly #templates: Templates;
  #steps = 0;

  constructor(templates: Templates) {
    this.#templates = templates;
  }

  /** `chain` holds the references that led here, and is empty for the model on view. */
  text(nodes: readonly Node[], inputs: ReadonlyMap<string, string>, chain: readonly Reference[]): string {
    let text = '';
    for (const node of nodes) {
      text += typeof node === 'string' ? node : this.#node(node, inputs, chain);
      if (++this.#steps > MOST_STEPS || text.length > MOST_CHARACTERS) {
        throw new TemplateError(
          `the template expands past the limit of ${MOST_STEPS} steps or ${MOST_CHARACTERS} characters`,
          chain[0]?.offset ?? 0,
        );
      }
    }
    return text;
  }

  #node(
    node: Exclude<Node, string>,
    inputs: ReadonlyMap<string, string>,
    chain: readonly Reference[],
  ): string {
    switch (node.kind) {
      case 'input':
        return inputs.get(node.name) ?? this.text(node.fallback, inputs, chain);
      case 'context':
        return chain.length === 0 ? this.text(node.nodes, inputs, chain) : '';
      case 'asset':
        this.assets.add(node.path);
        return node.path;
      case 'reference':
        return this.#reference(node, inputs, chain);
    }
  }

  #reference(reference: Reference, inputs: ReadonlyMap<string, string>, chain: readonly Reference[]): string {
    const { model, overrides } = reference;
    const { offset } = chain[0] ?? reference;
    const next = [...chain, reference];
    if (!this.#templates.has(model))
      throw new TemplateError(
        `there is no model ${model}.${didYouMean(model, this.#templates.keys())}`,
        offset,
      );
    // Meeting the same reference again can only repeat. A model inside its own override is another reference.
    if (chain.includes(reference))
      throw new TemplateError(`reference cycle: ${next.map((each) => each.model).join(' -> ')}`, offset);
    if (chain.length >= MOST_DEPTH)
      throw new TemplateError(`references nest past the limit of ${MOST_DEPTH}`, offset);

    const nodes = this.#templates.get(model) ?? [];
    this.references.add(model);
    for (const [name] of chain.length === 0 ? overrides : []) {
      const known = inputsOf(nodes);
      if (!known.includes(name))
        this.warnings.push(
          new TemplateError(`the model ${model} has no input ${name}.${didYouMean(name, known)}`, offset),
        );
    }
    const values = new Map(overrides.map(([name, content]) => [name, this.text(content, inputs, chain)]));
    return this.text(nodes, values, next).trim();
  }
}

function inputsOf(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) =>
    typeof node === 'string'
      ? []
      : node.kind === 'input'
        ? node.name
        : node.kind === 'context'
          ? inputsOf(node.nodes)
          : [],
  );
}
