import type { TextFile } from '../../base/model/dialect.js';
import { errorMessage, PluginError } from '../../base/model/errors.js';
import { type Note, problem } from '../../base/model/note.js';
import type { ActiveDialect } from './activeDialects.js';
import { processed } from './runPlugins.js';

/** What one dialect finds in a file, after the plugins have seen it. */
export async function notesOf(file: TextFile, { name, dialect, plugins }: ActiveDialect): Promise<Note[]> {
  if (plugins.length === 0) return dialect.extract(file);
  try {
    return (await dialect.extract(file)).map((note) => processed(note, name, file.path, plugins));
  } catch (error) {
    return [
      problem(
        'error',
        error instanceof PluginError ? error.line : 1,
        `a plugin failed: ${errorMessage(error)}`,
      ),
    ];
  }
}
