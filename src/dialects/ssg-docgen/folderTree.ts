import type { FileNotes, Note, SectionNote, Step } from '../../base/model/note.js';
import { compareCodeUnits } from '../../base/text/compareNames.js';

interface Folder {
  id: string;
  title: string;
  isPage: boolean;
  files: Record<string, unknown>;
  children: Map<string, Folder>;
}

/** Gives each page the data that SSG Docgen would: its components, their anchors, and the pages below it. */
export function withFolderData(files: readonly FileNotes[]): FileNotes[] {
  const roots = new Map<string, Folder>();
  const folders = new Map<string, Folder>();
  for (const note of files.flatMap(({ notes }) => notes)) {
    if (note.kind !== 'section') continue;
    let siblings = roots;
    for (const [index, { id = '', title = '' }] of note.steps.entries()) {
      const folder = folders.get(id) ?? {
        id,
        title,
        isPage: index < (note.pageDepth ?? 1),
        files: {},
        children: new Map(),
      };
      folders.set(id, folder);
      siblings.set(id, folder);
      siblings = folder.children;
    }
    Object.assign(folders.get(note.id)?.files ?? {}, note.data);
  }

  const data = new Map(
    [...folders].map(([id, folder]) => [id, folder.isPage ? pageData(folder) : componentData(folder)]),
  );
  const described = (note: SectionNote): Note => ({
    ...note,
    steps: note.steps.map((step): Step => ({ ...step, data: data.get(step.id ?? '') ?? {} })),
  });
  return files.map((file) => ({
    ...file,
    notes: file.notes.map((note) => (note.kind === 'section' ? described(note) : note)),
  }));
}

function childrenOf({ children }: Folder, pages: boolean): Folder[] {
  return [...children.values()]
    .filter(({ isPage }) => isPage === pages)
    .sort((a, b) => compareCodeUnits(a.id, b.id));
}

function componentData(folder: Folder): Record<string, unknown> {
  const items = childrenOf(folder, false).map(componentData);
  return { title: folder.title, id: folder.id, items: items.length > 0 ? items : null, ...folder.files };
}

function anchorData(folder: Folder): object {
  const items = childrenOf(folder, false).map(anchorData);
  return {
    title: folder.title,
    id: folder.id,
    ...(items.length > 0 ? { items } : { href: `#${folder.id}` }),
  };
}

function navigationData(folder: Folder): object {
  const links = childrenOf(folder, true).map(navigationData);
  return { id: folder.id, label: folder.title, links: links.length > 0 ? links : null, url: `/${folder.id}` };
}

function pageData(folder: Folder): Record<string, unknown> {
  const components = childrenOf(folder, false);
  return {
    id: folder.id,
    title: folder.title,
    components: components.map(componentData),
    anchors: components.map(anchorData),
    navigation: navigationData(folder),
    ...folder.files,
  };
}
