import { join } from 'node:path';
import { hasErrors } from '../base/model/diagnostic.js';
import { errorMessage, UsageError } from '../base/model/errors.js';
import { printable } from '../base/text/wording.js';
import { type Options, openProject } from '../engine/config/project.js';
import { watchedForValues } from '../engine/extract/extract.js';
import { type BuiltSite, buildSite } from '../jobs/site.js';
import { describePages, reportIfEmpty, reportProblems } from './report.js';
import { print, tell } from './terminal.js';

interface SiteOptions extends Options {
  serve?: boolean;
  watch?: boolean;
  port?: number;
}

const USUAL_PORT = 4747;

/** Here `--out` names the site's folder. The pages' own folder still comes from the settings, for links to them. */
export async function siteCommand({ out, ...options }: SiteOptions): Promise<number> {
  const build = async (): Promise<BuiltSite> => buildSite(await openProject(options), out);
  if (!options.serve && !options.watch) return (await report(await build(), out, true)) ? 0 : 1;

  const { keepWatching } = await import('./keepWatching.js');
  const { workspace } = await openProject(options);
  const server = options.serve
    ? await (await import('../jobs/watch/serveSite.js')).serveSite(options.port ?? USUAL_PORT)
    : undefined;
  await keepWatching(workspace, async (isFirst) => {
    const site = await build().catch((error: unknown) => {
      const isPlaced = error instanceof UsageError && error.diagnostics.length > 0;
      server?.showFailure(isPlaced ? error.diagnostics : errorMessage(error));
      throw error;
    });
    if (await report(site, out, isFirst)) server?.show(site.files);
    else server?.showFailure(site.diagnostics);
    return {
      ...site,
      project: site.documentation.project,
      inputs: [...site.inputs, ...watchedForValues(site.documentation.files, workspace)],
    };
  });
  if (server) print(`Serving ${server.url}`);
  return 0;
}

async function report(
  { documentation, folder, changed, diagnostics, newToGit }: BuiltSite,
  out: string | undefined,
  always: boolean,
): Promise<boolean> {
  if (!always && !hasErrors(diagnostics) && changed === 0) return true;
  if (!reportProblems(diagnostics, 'The site was not written.')) return false;
  await reportIfEmpty(documentation);
  const sections = documentation.pages.flatMap((page) => page.sections);
  const unstyled =
    !documentation.project.config.site?.css &&
    sections.some(
      ({ examples, details, origins }) =>
        !details.needs &&
        examples.some(({ preview }) => preview) &&
        !origins.some(({ path }) => path.endsWith('.css')),
    );
  if (always && unstyled)
    tell('previews have no styles yet. Name your CSS in the settings: "site": { "css": ["dist/main.css"] }');
  if (newToGit) tell(printable(`add ${folder}/ to .gitignore, unless you mean to commit the site.`));
  print(
    printable(
      `${describePages(documentation)}: ${changed > 0 ? 'wrote' : 'no change to'} ${join(out ?? folder, 'index.html')}`,
    ),
  );
  return true;
}
