import { blamingPlugin } from '../../base/model/errors.js';
import { type Note, toPassage } from '../../base/model/note.js';
import type { Plugin, PluginSection } from '../../base/model/plugin.js';
import { toFields } from '../../markdown/toFields.js';

export function processed(note: Note, dialect: string, path: string, plugins: readonly Plugin[]): Note {
  if (note.kind !== 'section' || !plugins.some((plugin) => plugin.process)) return note;
  const section: PluginSection = {
    dialect,
    path,
    id: note.id,
    title: note.title,
    body: note.body,
    data: structuredClone(note.data),
  };
  for (const plugin of plugins) blamingPlugin(note.line, () => plugin.process?.(section));
  const [title, body] = [String(section.title), String(section.body)];
  const passage =
    body === note.body
      ? note.passage
      : toPassage(body.split('\n').map((text) => ({ text, line: note.line })));
  const fields = [...(note.details.fields ?? []), ...toFields(section.data, Object.keys(note.data))];
  return { ...note, title, body, passage, data: section.data, details: { ...note.details, fields } };
}
