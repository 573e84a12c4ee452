import { withTrailers } from '../repository/git/trailers.js';
import type { Run } from './run.js';

/** Dependabot stops rebasing a branch that has somebody else's commit, unless its message has this mark. */
const DEPENDABOT_SKIP = '[dependabot skip]';

/** The input `commit-message` with our trailers. Its first line is the subject, as GitHub's API would make it. */
export function commitMessage(
  { inputs, event, repository }: Run,
  trailers: readonly string[],
): Promise<string> {
  const { message } = inputs.commit;
  const [subject, ...body] = message.split(/\r?\n/);
  const mark = event.onDependabotBranch && !message.includes(DEPENDABOT_SKIP) ? DEPENDABOT_SKIP : '';
  const paragraphs = [subject, mark, body.join('\n').replace(/^\s*\n/, '')];
  return withTrailers(repository, paragraphs.filter(Boolean).join('\n\n'), trailers);
}
