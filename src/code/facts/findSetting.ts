// Finds an option in `FileFacts.settings`, by its field or by its environment variable.

import { addTo } from '../../base/text/addTo.js';
import { oncePer } from '../../base/text/oncePer.js';
import { type Place, placeIn, placeOf, placeOfFile } from './evaluate/place.js';
import type { CodeFile, CodeFiles, Declaration } from './model.js';
import { membersNamed, scopeOf } from './scopes.js';

export interface FoundSetting {
  /** Its name after those of what holds it, joined by dots. */
  path: string;
  variable: string | undefined;
  place: Place;
}

/**
 * The options of the struct, class or constructor at a place, as a record. Any other place stays as it is.
 * So does one with values of its own, which have a table already, unless the options are asked for.
 */
export function settingsAt(files: CodeFiles, place: Place, columns: readonly { key: string }[] = []): Place {
  const { file, declaration } = place;
  const scope = scopeOf(declaration);
  const group = scope && file.facts.settings?.find(({ at }) => at === declaration.at);
  if (!group) return place;
  const isAskedFor = files.prefersSettings || columns.some(({ key }) => key === 'variable');
  const hasValues = scope.members.some(({ value }) => value && value.kind !== 'scope');
  return isAskedFor || !hasValues ? placeOfGroup(file, group) : place;
}

/** The names in a constructor's result may be its parameters or locals. */
function placeOfGroup(file: CodeFile, group: Declaration): Place {
  const top = placeOfFile(file);
  const around = membersNamed(file.facts.root.members, group.name).filter(
    (each) => each.at === group.at && scopeOf(each)?.role === 'function',
  );
  return placeOf(group, [top.declaration, ...around], top);
}

/** The options whose path ends in a name, or else those whose variable it is. */
export function settingsNamed(file: CodeFile, name: string): FoundSetting[] {
  const alike = settingsIn(file).get(lastPart(name)) ?? [];
  const byField = alike.filter(({ path }) => `.${path}`.endsWith(`.${name}`));
  // `Config.Port` is not also `Config.Metrics.Port`.
  const outermost = byField.filter(({ path }) => path === name || path.slice(path.indexOf('.') + 1) === name);
  const byVariable = alike.filter(({ variable }) => variable === name);
  return [byVariable, outermost, byField].find((fits) => fits.length > 0) ?? [];
}

/** The paths and variables of all options, for suggestions. */
export function settingNames(file: CodeFile): string[] {
  return [...settingsIn(file).values()]
    .flat()
    .flatMap(({ path, variable }) => (variable ? [path, variable] : path));
}

function lastPart(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** By their variables, and by the last part of their paths. */
const settingsIn = oncePer((file: CodeFile) => {
  const found = new Map<string, FoundSetting[]>();
  const read = new Set(file.facts.environment.map(({ name, at }) => `${name} ${at}`));
  const addMembers = (owner: Place, ownerPath: string): void => {
    if (owner.expression?.kind !== 'record' && owner.expression?.kind !== 'list') return;
    for (const [index, declaration] of owner.expression.members.entries()) {
      const place = placeIn(owner, declaration);
      const path = `${ownerPath}.${keyOf(declaration) || index}`;
      const written = declaration.isSetting ? partNamed(declaration, 'variable')?.value : undefined;
      const isRead = written?.kind === 'text' && read.has(`${written.text} ${declaration.at}`);
      const variable = isRead ? written.text : undefined;
      for (const key of new Set([lastPart(path), variable]))
        if (key) addTo(found, key, { path, variable, place });
      addMembers(place, path);
    }
  };
  for (const group of file.facts.settings ?? []) addMembers(placeOfGroup(file, group), group.name);
  return found;
});

function partNamed({ value }: Declaration, name: string): Declaration | undefined {
  return value?.kind === 'record' ? value.members.find((member) => keyOf(member) === name) : undefined;
}

function keyOf({ name, key }: Declaration): string {
  return key?.kind === 'text' ? key.text : name;
}

/** What an option's name stands for. With `asFallback`, that is a read of its variable, as `{@default}` wants. */
export function defaultAt({ place, variable = '' }: FoundSetting, asFallback: boolean): Place {
  const { declaration } = place;
  const { name, at, span } = declaration;
  const own: Declaration = declaration.isSetting
    ? { ...partNamed(declaration, 'default'), name, at, span }
    : declaration;
  const fallback = own.value;
  const value = asFallback &&
    fallback && { kind: 'environment' as const, variable, fallback, span: fallback.span };
  return placeOf(value ? { ...own, value } : own, place.scopes, place);
}
