import { addTo } from '../../../base/text/addTo.js';
import { languageOf } from '../../comments/languages.js';
import { Evaluator } from '../../facts/evaluate/evaluator.js';
import { type Place, wholeFile } from '../../facts/evaluate/place.js';
import { attempt, Uncertain } from '../../facts/evaluate/value.js';
import { type Fault, findCited } from '../../facts/findCited.js';
import { settingsAt } from '../../facts/findSetting.js';
import type { CodeFile, CodeFiles } from '../../facts/model.js';
import { membersNamed } from '../../facts/scopes.js';
import { classMembers } from './classMembers.js';
import { type Listing, listedAt, NOTHING, UNKNOWN } from './listing.js';
import { scriptMembers } from './scriptMembers.js';
import { TypeFinder } from './typeFinder.js';
import { valueMembers } from './valueMembers.js';

/** The members of what `{@covers FILE#name}` names. Without a name, they are the keys of a data file. */
export async function findMembers(files: CodeFiles, file: CodeFile, name?: string): Promise<Listing | Fault> {
  const evaluator = new Evaluator(files);
  const cited = name ? await findCited(evaluator, file, name, true) : { place: wholeFile(file) };
  if ('fault' in cited) return cited;
  const types = new TypeFinder(evaluator);
  try {
    const place = await attempt(() => types.declaring(cited.place));
    return (place instanceof Uncertain ? undefined : await membersAt(types, place)) ?? UNKNOWN;
  } finally {
    await types.close();
  }
}

async function membersAt(types: TypeFinder, place: Place): Promise<Listing | undefined> {
  const values = await valueMembers(types.evaluator, place);
  if (values) return values;
  const language = languageOf(place.file.path)?.name ?? '';
  if (/^[jt]sx?$/.test(language) || /\.(?:vue|svelte)$/.test(place.file.path))
    return scriptMembers(types, place);
  const members = await classMembers(types, place, language);
  const settings = settingsAt(types.evaluator.files, place, [{ key: 'variable' }]);
  if (members?.names.length) return withVariables(members, settings);
  if (settings !== place) return valueMembers(types.evaluator, settings);
  return language === 'go' ? constantsOfType(place) : undefined;
}

/** A page may call a field of settings by its environment variable, and a nested group by any of its own. */
function withVariables(listing: Listing, { expression }: Place): Listing {
  const variables = new Map<string, string[]>();
  for (const { name, value } of expression?.kind === 'record' ? expression.members : []) {
    const variable = value?.kind === 'record' ? membersNamed(value.members, 'variable')[0]?.value : undefined;
    if (variable?.kind === 'text') addTo(variables, name.replace(/\..*/, ''), variable.text);
  }
  const names = listing.names.map((each) => ({
    ...each,
    aliases: [...each.aliases, ...(variables.get(each.name) ?? [])],
  }));
  return { ...listing, names };
}

/** Go has no enums, but constants that share a type. */
function constantsOfType({ file, declaration }: Place): Listing {
  const names = file.facts.root.members
    .filter(
      ({ type }) =>
        typeof type === 'object' && type.kind === 'name' && type.path.join('.') === declaration.name,
    )
    .map(({ name, span, value }) =>
      listedAt(file, span[0], name, false, value?.kind === 'text' ? [value.text] : []),
    );
  return { ...NOTHING, names };
}
