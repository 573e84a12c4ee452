import twig, { type Untyped } from 'twig/src/twig.js';
import { lineAt } from '../../../base/text/lineAt.js';
import { addDrupal } from './drupal.js';
import { find, reach, type Source, serve } from './engine.js';
import { guardTwig } from './guardTwig.js';

function linesBefore({ text }: Source, position: number): number {
  return lineAt(text, position) - 1;
}

twig.extend((Twig: Untyped) => {
  const tokens = new Map<string, unknown>();
  const sources = new Map<string, Source>();
  const places = new WeakMap<object, [Source, number]>();
  let compiling: [Source, number] | undefined;

  /** A new one each time, because rendering leaves the parent and its blocks in a template. */
  function load(source: Source): Untyped {
    const key = JSON.stringify(source);
    compiling = [source, 0];
    if (!tokens.has(key)) reach(source);
    try {
      const data = tokens.get(key) ?? source.text;
      const template = new Twig.Template({ data, path: source.path, options: { rethrow: true } });
      tokens.set(key, template.tokens);
      return template;
    } catch (error) {
      const message = String((error as Error).message);
      const [, position] = /near template position (\d+)$/.exec(message) ?? [];
      if (position) reach(source, linesBefore(source, Number(position)));
      throw new Twig.Error(
        message
          .replace(/ opened near template position \d+$/, '')
          .replace(/for Twig\.logic\.type\.(\w+?)_?, expecting.*/, 'for $1, such as end$1')
          .replace(/Twig\.\w+\.type\./g, ''),
      );
    } finally {
      compiling = undefined;
    }
  }

  function need(name: unknown, from: string): Source {
    const found = find(name, from);
    if (typeof found === 'string') throw new Twig.Error(found);
    return found;
  }

  // Every tag that names a template passes these two.
  Twig.path.parsePath = (from: Untyped, name: unknown) => {
    const source = need(name, from.path);
    const key = `${source.path}:${source.line}`;
    sources.set(key, source);
    return key;
  };
  Twig.Templates.loadRemote = (key: string) => load(sources.get(key) as Source);
  Twig.functions.source = function (this: Untyped, name: unknown, ignoreMissing: unknown) {
    if (ignoreMissing && typeof find(name, this.template.path) === 'string') return '';
    return need(name, this.template.path).text;
  };
  Twig.functions.include = function (this: Untyped, name: unknown, data: object, withContext = true) {
    const context = { ...(withContext && this.context), ...data };
    return load(need(name, this.template.path)).render(context);
  };

  // Its errors have no line, so each expression remembers where it was written.
  for (const part of [Twig.logic, Twig.expression]) {
    const { compile } = part;
    part.compile = function (this: unknown, token: Untyped) {
      if (compiling && token.position) {
        compiling = [compiling[0], linesBefore(compiling[0], token.position.start)];
        reach(...compiling);
      }
      const result = compile.call(this, token);
      if (compiling && result?.stack) places.set(result.stack, compiling);
      return result;
    };
  }
  const { parse } = Twig.expression;
  Twig.expression.parse = function (this: unknown, stack: object, ...rest: unknown[]) {
    const place = places.get(stack);
    if (place) reach(...place);
    return parse.call(this, stack, ...rest);
  };

  addDrupal(Twig);
  guardTwig(Twig);
  serve(twig, ({ source, data }) => load(source).render(data));
});
