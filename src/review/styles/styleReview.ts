import type { Place } from '../../base/model/diagnostic.js';
import type { Subject } from '../change.js';
import type { Cause } from './causes.js';

/** A cause whose line may lie outside the repository, where it cannot be linked to. */
export type StyleCause = Cause & { external: boolean };

/** A section whose previews a cause reaches. */
export interface ReachedSection {
  /** One object for each section, shared by all causes. */
  section: Subject;
  /** The ids of those previews, as `previews.json` of the site has them. */
  previews: string[];
}

/** What a change does to the look of the examples. */
export interface StyleReview {
  changes: (StyleCause & { reached: ReachedSection[] })[];
  /** Changed declarations and at-rules that no example shows. */
  unshown: StyleCause[];
  /** How many sections have previews at all, which tells when a cause reaches nearly everything. */
  sectionCount: number;
  /** Changed files that were not compared, because that would run the project's compiler or templates. */
  needCompiling: string[];
  /** Changed files and packages that feed the previews' CSS, whose effect shows only after a build or an install. */
  uncompared: string[];
  /** Why some styles could not be compared, such as CSS that cannot be parsed. */
  problems: (Place & { message: string })[];
}

/** Whether some rule differs, or may. A reviewer takes silence to mean that none does. */
export function hasStyleChanges(styles: StyleReview | undefined): boolean {
  const { changes, unshown, needCompiling, uncompared, problems } = styles ?? {};
  return [changes, unshown, needCompiling, uncompared, problems].some((list) => list?.length);
}
