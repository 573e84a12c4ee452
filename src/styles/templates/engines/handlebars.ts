import Handlebars from 'handlebars/dist/handlebars.js';
import { bounded, find, nested, reach, type Source, serve } from './engine.js';

type Template = (context: unknown, options?: object) => string;
type Invoke = (partial: Template | undefined, context: unknown, options: PartialOptions) => string;

interface PartialOptions {
  name: string;
  /** The block to show when there is no such partial. */
  fn?: Template;
}

const compiled = new Map<string, Template>();
let current: Source;

function render(source: Source, context: unknown, options?: object): string {
  const template = compiled.get(source.text) ?? (Handlebars.compile(source.text) as Template);
  compiled.set(source.text, template);
  const outer = current;
  current = source;
  reach(source);
  try {
    return nested(() => template(context, options));
  } catch (error) {
    throw placed(error as Error, source);
  } finally {
    current = outer;
  }
}

/** The innermost template is the one at fault. A syntax error quotes it between its first and last line. */
function placed(error: Error & { lineNumber?: number; placed?: true }, source: Source): Error {
  if (error.placed) return error;
  const lines = String(error.message).split('\n');
  const line = error.lineNumber ?? /^\w+ error on line (\d+)/.exec(lines[0] ?? '')?.[1];
  const name = /^(?:Missing helper: ")?([^\s"]+)/.exec(lines[0] ?? '')?.[1] ?? '';
  const naming = source.text.split('\n').findIndex((text) => text.includes('{{') && text.includes(name));
  reach(source, line ? Number(line) - 1 : Math.max(naming, 0));
  const message = /^\w+ error on line/.test(lines[0] ?? '')
    ? `Handlebars cannot read it${lines.length > 3 ? ` (${lines.at(-1)})` : ''}`
    : String(error.message).replace(/ - \d+:\d+$/, '');
  return Object.assign(new Error(message), { placed: true });
}

const runtime = Handlebars.VM as unknown as { invokePartial: Invoke };
const { invokePartial } = runtime;
runtime.invokePartial = (partial, context, options) => {
  if (partial !== undefined) return nested(() => invokePartial(partial, context, options));
  const found = find(options.name, current.path);
  if (typeof found !== 'string')
    return invokePartial((inner, passed) => render(found, inner, passed), context, options);
  if (options.fn) return invokePartial(undefined, context, options);
  throw new Error(found);
};

const each = Handlebars.helpers.each as (...parts: unknown[]) => string;
Handlebars.registerHelper('each', function (this: unknown, ...parts: unknown[]) {
  return bounded(each.apply(this, parts));
});

serve(Handlebars, ({ source, data }) =>
  render(source, data, { allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false }),
);
