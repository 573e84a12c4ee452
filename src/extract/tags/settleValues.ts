import { languageOf } from '../../comments/languages.js';
import type { Fault } from '../../facts/findCited.js';
import type { FileNotes, ValueInputs } from '../../model/note.js';
import type { Remember } from '../../model/remember.js';
import type { Workspace } from '../../snapshot/workspace.js';
import { cached } from '../../text/cached.js';
import { joinPath, parentOf } from '../../text/paths.js';
import type { FoundFile } from '../../traverse/foundFile.js';
import { type AdmittedFile, type Gate, isMissing, type Refusal } from '../../traverse/gate.js';
import { type CitedFile, citedFile, type Library, refused } from './citedFile.js';
import type { TagSettings } from './settleTag.js';

export interface ValueSettings extends TagSettings {
  workspace: Workspace;
  remember: Remember;
}

/** Gives each file its values, and settles the tags that need other files. */
export async function settleValues(
  gate: Gate,
  files: ReadonlyMap<FileNotes, FoundFile>,
  settings: ValueSettings,
): Promise<void> {
  const gated = new GatedFiles(gate, settings);
  for (const [from, file] of files) {
    for (const use of from.notes.filter((note) => note.kind === 'value')) {
      let { found } = use;
      if (use.needsOtherFiles) {
        const { settleTag } = await import('./settleTag.js');
        from.valueInputs ??= { files: new Set(), folders: new Set() };
        const settled = await settleTag(use, file.path, gated.libraryFor(file, from.valueInputs), settings);
        from.notes.push(...settled.problems);
        found = settled.found;
      }
      from.values ??= new Map();
      if (found) from.values.set(use.target, found);
    }
  }
}

/** Reads each file once, and only if the gate lets it be published. */
class GatedFiles {
  readonly #verdicts = new Map<string, AdmittedFile | Refusal>();
  readonly #files = new Map<string, CitedFile | Fault>();
  readonly #folders = new Map<string, string[]>();

  constructor(
    readonly gate: Gate,
    readonly settings: ValueSettings,
  ) {}

  /** Adds whatever is asked for to `inputs`, since a file that is missing now changes the value when it appears. */
  libraryFor(from: FoundFile, inputs: ValueInputs): Library {
    const at = async (path: string): Promise<CitedFile | Fault> => {
      inputs.files.add(path);
      return this.#open(this.#admit(path));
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
    };
  }

  #admit(path: string): AdmittedFile | Refusal {
    return cached(this.#verdicts, path, () =>
      this.gate.admitIfPresent(this.settings.workspace.toRoot(path), 'value'),
    );
  }

  async #open(verdict: AdmittedFile | Refusal): Promise<CitedFile | Fault> {
    if (typeof verdict === 'string') return { ...refused(verdict), namesNothing: isMissing(verdict) };
    return (await this.#read([verdict]))[0] as CitedFile | Fault;
  }

  async #read(files: readonly AdmittedFile[]): Promise<(CitedFile | Fault)[]> {
    const unread = files.filter(({ path }) => !this.#files.has(path));
    const contents = await this.gate.read(unread);
    for (const { path, rootPath } of unread)
      this.#files.set(path, citedFile(path, contents.get(rootPath), this.settings.remember));
    return files.flatMap(({ path }) => this.#files.get(path) ?? []);
  }

  async #beside(path: string): Promise<CitedFile[]> {
    const file = this.#admit(path);
    if (typeof file === 'string') return [];
    const language = languageOf(path)?.name;
    const admitted = (await this.#pathsInFolderOf(file))
      .filter((other) => other !== path && languageOf(other)?.name === language)
      .map((other) => this.#admit(other))
      .filter((verdict) => typeof verdict !== 'string');
    return (await this.#read(admitted)).flatMap((other) => ('fault' in other ? [] : other));
  }

  async #pathsInFolderOf({ snapshot, rootPath }: AdmittedFile): Promise<string[]> {
    const folder = parentOf(rootPath);
    const paths =
      this.#folders.get(folder) ??
      (await snapshot.list())
        .filesIn(folder)
        .filter((other) => parentOf(other) === folder)
        .map((other) => this.settings.workspace.toProject(other))
        .sort();
    this.#folders.set(folder, paths);
    return paths;
  }
}
