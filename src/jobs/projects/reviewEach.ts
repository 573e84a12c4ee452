import { ignoreUsageError } from '../../base/model/errors.js';
import { compareCodeUnits } from '../../base/text/compareNames.js';
import { type Member, openMember, type Scope, without } from '../../engine/config/scope.js';
import { type Documentation, generate } from '../../engine/generate.js';
import type { TrustedBase } from '../../repository/traverse/locateSource.js';
import { isStylesheet } from '../../repository/traverse/uses.js';
import { NO_CHANGES, type ProjectReview } from '../../review/report/projectsReport.js';
import { generateBase, review } from '../review.js';
import { type Built, type Generated, requireProjects } from './generateEach.js';

/** `sides` is absent for a project that could not be built. */
export type Reviewed = ProjectReview & { sides?: [base: Documentation, head: Documentation] };

/**
 * Reviews each project that `base` or the head has, in the order of their folders.
 * `trustedBase` is for the projects that only `base` has, when a fork may have chosen that commit.
 */
export async function reviewEach(
  base: Scope,
  { scope, built, refused }: Generated,
  compile = false,
  trustedBase?: TrustedBase,
): Promise<Reviewed[]> {
  requireProjects(scope, base);
  const reviews: Reviewed[] = refused.map(({ folder, workspace, diagnostics }) => {
    const errors = diagnostics.map((error) => ({ ...error, external: false }));
    return { folder, workspace, review: { ...NO_CHANGES, errors } };
  });
  const add = async (
    { folder, workspace }: Member,
    sides: [Documentation, Documentation],
    fate?: Pick<ProjectReview, 'status' | 'from' | 'remark'>,
  ): Promise<number> =>
    reviews.push({ folder, workspace, sides, ...fate, review: await review(...sides, compile) });

  const gone = new Set<Built>();
  for (const member of without(base.members, scope.members)) {
    const documentation = await generateGone(base, member, trustedBase);
    if (documentation) gone.add({ ...member, documentation });
    else reviews.push({ ...member, status: 'removed', review: NO_CHANGES });
  }

  const unknown = new Set(without(built, base.members));
  for (const each of built) {
    const head = each.documentation;
    if (each.borrowed && (!scope.all || unknown.has(each))) {
      const old = await generate({ ...head.project, snapshot: base.snapshot, lenient: true }, head);
      await add(each, [old, head]);
    } else if (!unknown.has(each)) await add(each, [await generateBase(base.snapshot, head), head]);
    else {
      const from = formerSelf(head, gone);
      if (from && gone.delete(from)) {
        const remark = head.files.some(({ path }) => isStylesheet(path))
          ? 'Its styles are not compared.'
          : '';
        await add(each, [from.documentation, withoutStyles(head)], { status: 'moved', from, remark });
      } else await add(each, [emptied(head), head], { status: 'added' });
    }
  }
  for (const each of gone)
    await add(each, [each.documentation, emptied(each.documentation)], { status: 'removed' });
  return reviews.sort((a, b) => compareCodeUnits(a.folder, b.folder));
}

/** Whatever is wrong with a project must not block the change that removes it. */
function generateGone(
  base: Scope,
  member: Member,
  trustedBase: TrustedBase | undefined,
): Promise<Documentation | undefined> {
  return openMember({ ...base, overrides: { ...base.overrides, strict: false } }, member)
    .then((project) => generate({ ...project, lenient: true, trustedBase }))
    .catch(ignoreUsageError);
}

/** The removed project that is most like a new one, if the two have more than half of their content in common. */
function formerSelf(head: Documentation, gone: Iterable<Built>): Built | undefined {
  const contentOf = ({ pages, marked }: Documentation): string[] => [
    ...pages.flatMap(({ sections }) =>
      sections.flatMap(({ id, origins }) => (origins[0] ? `${origins[0].path} ${id}` : [])),
    ),
    ...marked.map(({ path }) => path),
  ];
  const own = new Set(contentOf(head));
  let best: { project?: Built; share: number } = { share: 0.5 };
  for (const project of gone) {
    const theirs = contentOf(project.documentation);
    const share = theirs.filter((each) => own.has(each)).length / Math.max(own.size, theirs.length);
    if (share > best.share) best = { project, share };
  }
  return best.project;
}

/** The side of a review on which the project does not exist. */
export function emptied(documentation: Documentation): Documentation {
  const rendered = async () => ({ ...(await documentation.rendered()), pages: new Map() });
  return { ...documentation, files: [], pages: [], marked: [], diagnostics: [], rendered };
}

/** Stylesheets are paired by their paths in the repository, so after a move every rule would seem new. */
function withoutStyles(documentation: Documentation): Documentation {
  const { project } = documentation;
  return { ...documentation, project: { ...project, config: { ...project.config, styleChanges: false } } };
}
