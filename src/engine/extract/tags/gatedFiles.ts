import type { ValueInputs } from '../../../base/model/note.js';
import type { Remember } from '../../../base/model/remember.js';
import { addTo } from '../../../base/text/addTo.js';
import { cached } from '../../../base/text/cached.js';
import { once } from '../../../base/text/once.js';
import { joinPath, leadsOutside, nameOf, parentOf } from '../../../base/text/paths.js';
import { languageOf } from '../../../code/comments/languages.js';
import type { Fault } from '../../../code/facts/findCited.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import { type AdmittedFile, type Gate, isMissing, type Refusal } from '../../../repository/traverse/gate.js';
import { type CitedFile, citedFile, type Library, refused } from './citedFile.js';

/** Reads each file once, and only if the gate lets it be published. */
export class GatedFiles {
  readonly #verdicts = new Map<string, AdmittedFile | Refusal>();
  readonly #files = new Map<string, CitedFile | Fault>();
  readonly #folders = new Map<string, Promise<CitedFile[]>>();
  readonly #paths = new Map<string, string[]>();
  readonly #kinds = new Map<string, Promise<CitedFile[]>>();
  readonly #allPaths = once(() => this.gate.listAll());
  readonly #pathsByName = once(() => {
    const paths = new Map<string, string[]>();
    for (const path of this.#allPaths()) addTo(paths, nameOf(path), path);
    return paths;
  });

  constructor(
    readonly gate: Gate,
    readonly workspace: Workspace,
    readonly remember: Remember,
  ) {}

  /** Adds whatever is asked for to `inputs`, since a file that is missing now changes the value when it appears. */
  libraryFor(from: FoundFile, inputs: ValueInputs): Library {
    const at = async (path: string): Promise<CitedFile | Fault> => {
      const verdict = this.#admit(path);
      // A search for settings goes up past the repository, where nothing is read.
      if (!isMissing(verdict) || !leadsOutside(this.workspace.toRoot(path))) inputs.files.add(path);
      return this.#open(verdict);
    };
    return {
      own: () => at(from.path),
      at,
      named: (written) => {
        inputs.files.add(joinPath(parentOf(from.path), written.replaceAll('\\', '/')));
        return this.#open(this.gate.find(from, written, 'value'));
      },
      beside: (path) => {
        inputs.folders.add(parentOf(path));
        return this.#beside(path);
      },
      endingIn: async (suffix) => {
        inputs.endings.add(suffix);
        return this.#endingIn(suffix);
      },
      allEndingIn: (suffix) => {
        inputs.endings.add(suffix);
        return cached(this.#kinds, suffix, () => this.readable(this.#endingIn(suffix)));
      },
    };
  }

  #admit(path: string): AdmittedFile | Refusal {
    return cached(this.#verdicts, path, () => this.gate.admitIfPresent(this.workspace.toRoot(path), 'value'));
  }

  async #open(verdict: AdmittedFile | Refusal): Promise<CitedFile | Fault> {
    if (typeof verdict === 'string') return { ...refused(verdict), namesNothing: isMissing(verdict) };
    return (await this.#read([verdict]))[0] as CitedFile | Fault;
  }

  async #read(files: readonly AdmittedFile[]): Promise<(CitedFile | Fault)[]> {
    const unread = files.filter(({ path }) => !this.#files.has(path));
    const contents = await this.gate.read(unread);
    for (const { path, rootPath } of unread)
      this.#files.set(path, citedFile(path, contents.get(rootPath), this.remember));
    return files.flatMap(({ path }) => this.#files.get(path) ?? []);
  }

  #beside(path: string): Promise<CitedFile[]> {
    const folder = parentOf(this.workspace.toRoot(path));
    const language = languageOf(path)?.name;
    return cached(this.#folders, `${language} ${folder}`, () => {
      const alike = this.gate.listFolder(folder).filter((other) => languageOf(other)?.name === language);
      return this.readable(this.#fromProject(alike));
    });
  }

  #endingIn(suffix: string): string[] {
    return cached(this.#paths, suffix, () => {
      const paths = suffix.includes('/') ? (this.#pathsByName().get(nameOf(suffix)) ?? []) : this.#allPaths();
      return this.#fromProject(paths.filter((path) => `/${path}`.endsWith(suffix)));
    });
  }

  #fromProject(rootPaths: readonly string[]): string[] {
    return rootPaths.map((path) => this.workspace.toProject(path)).sort();
  }

  /** Those of the files at these paths that may be published. */
  async readable(paths: readonly string[]): Promise<CitedFile[]> {
    const admitted = paths.map((path) => this.#admit(path)).filter((verdict) => typeof verdict !== 'string');
    return (await this.#read(admitted)).flatMap((file) => ('fault' in file ? [] : file));
  }
}
