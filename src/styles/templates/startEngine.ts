import { createContext, runInContext, Script } from 'node:vm';
import { errorMessage, UsageError } from '../../base/model/errors.js';
import type { Plugin } from '../../base/model/plugin.js';
import { extensionOf } from '../../base/text/paths.js';
import { type Job, type Outcome, type progress, type Source, TEMPLATE_LIMITS } from './engines/engine.js';
import type { TemplateFiles } from './templateFiles.js';

export type Language = 'handlebars' | 'twig';
export type Engine = (job: Job) => Outcome;

const EXTENSIONS: Record<Language, string[]> = {
  handlebars: ['hbs', 'handlebars', 'mustache', 'html'],
  twig: ['twig', 'njk', 'nunjucks', 'html'],
};
const SCRIPTS = {
  handlebars: () => import('./engines/handlebars.ts?script'),
  twig: () => import('./engines/twig.ts?script'),
};
const MOST_TIMEOUTS = 3;

/** Undefined for a template that could be either. */
export function languageOf({ path, text }: Source): Language | undefined {
  const extension = extensionOf(path);
  const named = (['handlebars', 'twig'] as const).filter((name) => EXTENSIONS[name].includes(extension));
  if (named.length === 1) return named[0];
  if (/\{\{~?[>#!{^]/.test(text)) return 'handlebars';
  return /\{%|\{#\s|\{\{[^{}]{0,200}(?:\||\w\()/.test(text) ? 'twig' : undefined;
}

/** The engine gets a realm without files, network or modules, in which even a loop of its own can be stopped. */
export async function startEngine(
  language: Language,
  find: TemplateFiles['find'],
  plugins: readonly Plugin[],
): Promise<Engine> {
  // With a prototype, the global object would lead back to this realm. Handlebars compiles to JavaScript.
  const realm = createContext(Object.create(null), {
    codeGeneration: { strings: language === 'handlebars', wasm: false },
    microtaskMode: 'afterEvaluate',
  });
  runInContext(`var global = globalThis;\n${(await SCRIPTS[language]()).default}`, realm);
  const engine: { library: unknown; progress: typeof progress } = realm.engine;
  engine.progress.find = (name, from) => JSON.stringify(find(name, from, EXTENSIONS[language]));
  try {
    for (const plugin of plugins) plugin[language]?.(engine.library);
  } catch (error) {
    throw new UsageError(`the ${language} part of a plugin failed: ${errorMessage(error)}`);
  }

  const run = new Script('engine.run(job)');
  let timeouts = 0;
  return (job) => {
    const { path, line } = job.source;
    if (timeouts >= MOST_TIMEOUTS)
      return { path, line, problem: `it was not started, because ${timeouts} others ran out of time` };
    realm.job = JSON.stringify(job);
    try {
      return JSON.parse(run.runInContext(realm, { timeout: TEMPLATE_LIMITS.seconds * 1000 }));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      timeouts++;
      return { path, line, problem: `it takes more than ${TEMPLATE_LIMITS.seconds} seconds` };
    }
  };
}
