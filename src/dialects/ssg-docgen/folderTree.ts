import type { FileNotes, Step } from '../../base/model/note.js';
import { cached } from '../../base/text/cached.js';
import { compareCodeUnits } from '../../base/text/compareNames.js';
import { mapSections, sectionsIn } from '../shared/sectionNote.js';

interface Folder {
  id: string;
  title: string;
  isPage: boolean;
  files: Record<string, unknown>;
  children: Map<string, Folder>;
}

/** Gives each page the data that SSG Docgen would: its components, their anchors, and the pages below it. */
export function withFolderData(files: readonly FileNotes[]): FileNotes[] {
  const folders = new Map<string, Folder>();
  for (const note of sectionsIn(files)) {
    let parent: Folder | undefined;
    for (const [index, { id = '', title = '' }] of note.steps.entries()) {
      const isPage = index < (note.pageDepth ?? 1);
      const folder = cached(folders, id, () => ({ id, title, isPage, files: {}, children: new Map() }));
      parent?.children.set(id, folder);
      parent = folder;
    }
    Object.assign(folders.get(note.id)?.files ?? {}, note.data);
  }

  const data = new Map(
    [...folders].map(([id, folder]) => [id, folder.isPage ? pageData(folder) : componentData(folder)]),
  );
  return mapSections(files, (note) => ({
    ...note,
    steps: note.steps.map((step): Step => ({ ...step, data: data.get(step.id ?? '') ?? {} })),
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
  const { title, id } = folder;
  return items.length > 0 ? { title, id, items } : { title, id, href: `#${id}` };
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
