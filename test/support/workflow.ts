import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { GitHubStandIn, repositoryNamed, TOKEN } from './githubStandIn.js';
import { writeScript } from './hooks.js';
import { folder, newRepo, PRODUCT } from './project.js';
import { runScript } from './warm/runScript.js';

const ACTION = parse(readFileSync(join(PRODUCT, 'action.yml'), 'utf8'));

/** A repository on the stand-in, a developer's clone of it, and a runner. */
export async function hosted(files) {
  const bare = folder();
  bare.git('init', '-q', '--bare', '-b', 'main');
  const dev = newRepo();
  connect(dev, bare);
  bare.git('update-ref', 'refs/heads/main', dev.commit(files));
  return serve(bare, dev);
}

/**
 * For a state that several tests start from. `make` runs once and returns what `hosted` gave it, with any
 * plain data of its own. Each call gives a copy, on a stand-in of its own.
 */
export function hostedTemplate(make) {
  let original = null;
  return async () => {
    original ??= await make();
    const { github, bare, dev, ...rest } = original;
    const [bareCopy, devCopy] = [bare, dev].map(({ dir }) => {
      const copy = folder();
      cpSync(dir, copy.dir, { recursive: true, verbatimSymlinks: true });
      return copy;
    });
    devCopy.write({ '.git/config': dev.read('.git/config').replace(originAt(bare.dir), '') });
    connect(devCopy, bareCopy);
    devCopy.git('update-index', '-q', '--refresh');
    const host = await serve(bareCopy, devCopy);
    const moved = (data) => JSON.parse(JSON.stringify(data).replaceAll(github.url, host.github.url));
    const { comments, pulls, incoming, signed } = github;
    Object.assign(host.github, moved({ comments, pulls, incoming, signed }));
    return { ...moved(rest), ...host };
  };
}

function originAt(url) {
  return `[remote "origin"]\n\turl = ${JSON.stringify(url)}\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n`;
}

/** The two share their objects, so the developer pushes by moving a ref: one process in place of six. */
function connect(dev, bare) {
  dev.write({ '.git/objects': null }).write({ '.git/objects': { link: bare.path('objects') } });
  appendFileSync(dev.path('.git/config'), originAt(bare.dir));
}

async function serve(bare, dev) {
  const github = await GitHubStandIn.start(bare);
  onTestFinished(() => {
    github.stop();
    expect(github.violations, "departures from GitHub's descriptions").toEqual([]);
  });

  /** Commits on a branch, which starts from main if it is new, and pushes. */
  function push(branch, changes) {
    const ref = `refs/heads/${branch}`;
    if (dev.read('.git/HEAD') !== `ref: ${ref}\n` && dev.tryGit('checkout', '-q', branch).status !== 0)
      dev.git('checkout', '-q', '-b', branch, 'main');
    const theirs = bare.git('for-each-ref', '--format=%(objectname)', ref);
    if (theirs) dev.git('merge', '-q', '--ff-only', theirs);
    const sha = dev.commit(changes);
    bare.git('update-ref', ref, sha);
    return { name: 'push', ref, sha, payload: { after: sha } };
  }

  /** Pushes to the branch of pull request 1, and makes the merge commit that GitHub would. */
  function pullRequest(changes, { name = 'pull_request', from = 'acme/shop', branch = 'feature' } = {}) {
    const head = push('feature', changes).sha;
    const base = bare.git('rev-parse', 'main');
    dev.git('checkout', '-q', '--detach', base);
    dev.git('merge', '-q', '--no-ff', '-X', 'theirs', head);
    const merged = dev.git('rev-parse', 'HEAD');
    bare.git('update-ref', 'refs/pull/1/merge', merged);
    bare.git('update-ref', 'refs/pull/1/head', head);
    const pull = {
      number: 1,
      state: 'open',
      head: {
        sha: head,
        label: `${from?.split('/')[0]}:${branch}`,
        ref: branch,
        repo: repositoryNamed(from),
      },
      base: { sha: base, ref: 'main' },
    };
    github.incoming[0] = structuredClone(pull);
    const checkedOut =
      name === 'pull_request'
        ? { ref: 'refs/pull/1/merge', sha: merged }
        : { ref: 'refs/heads/main', sha: base };
    return { name, ...checkedOut, payload: { pull_request: pull } };
  }

  /** The event that follows a run for this one. Like GitHub's for a fork, it lists no pull requests. */
  function workflowRun({ name, ref, sha, payload }) {
    const head = payload.pull_request?.head ?? {
      sha,
      ref: ref.replace('refs/heads/', ''),
      repo: repositoryNamed('acme/shop'),
    };
    const { data, problems } = GitHubStandIn.contract.checkWorkflowRun({
      action: 'completed',
      workflow_run: {
        event: name,
        head_sha: head.sha,
        head_branch: head.ref,
        head_repository: head.repo,
        pull_requests: [],
      },
    });
    github.violations.push(...problems);
    return {
      name: 'workflow_run',
      ref: 'refs/heads/main',
      sha: bare.git('rev-parse', 'main'),
      payload: data,
    };
  }

  /** As actions/checkout with persist-credentials: false leaves it: one commit deep, and detached. */
  function checkout({ sha }) {
    const workspace = folder();
    workspace.git('init', '-q');
    appendFileSync(workspace.path('.git/config'), originAt(`${github.url}/acme/shop`));
    workspace.git('fetch', '-q', '--depth=1', `file://${bare.dir}`, sha);
    workspace.git('checkout', '-q', '--detach', sha);
    return workspace;
  }

  /** With `node`, the Action runs in a new process of that program. */
  async function run(
    event,
    inputs = {},
    { workspace = checkout(event), env = {}, node = process.env.ACTION_NODE } = {},
  ) {
    const temp = folder({ 'event.json': event.payload, output: '', summary: '' });
    const values = Object.entries(ACTION.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? (name === 'token' ? TOKEN : (input.default ?? ''))),
    ]);
    const { status, output: log } = await runScript(join(PRODUCT, ACTION.runs.main), {
      node,
      cwd: workspace.dir,
      env: {
        ...process.env,
        ...Object.fromEntries(values),
        GITHUB_ACTOR: 'author',
        GITHUB_API_URL: `${github.url}/api/v3`,
        GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
        GITHUB_SERVER_URL: github.url,
        GITHUB_EVENT_NAME: event.name,
        GITHUB_EVENT_PATH: temp.path('event.json'),
        GITHUB_OUTPUT: temp.path('output'),
        GITHUB_STEP_SUMMARY: temp.path('summary'),
        GITHUB_REF: event.ref,
        GITHUB_SHA: event.sha,
        GITHUB_REPOSITORY: 'acme/shop',
        GITHUB_RUN_ID: '7',
        GITHUB_WORKSPACE: workspace.dir,
        RUNNER_TEMP: temp.dir,
        ...env,
      },
    });
    const outputs = Object.fromEntries(
      [...temp.read('output').matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)].map(([, name, , value]) => [
        name,
        value,
      ]),
    );
    return {
      status,
      log,
      outputs,
      summary: temp.read('summary'),
      workspace,
      temp,
    };
  }

  /** Merges a pull request that the Action opened, as GitHub's buttons do, and leaves its branch. */
  function merge(pull, method = '--squash') {
    github.followBranches();
    dev.git('checkout', '-q', 'main');
    dev.git('merge', '-q', '--no-commit', method, bare.git('rev-parse', pull.head.ref));
    dev.commit();
    Object.assign(pull, { state: 'closed', merged_at: '2020-01-01T00:00:00Z' });
    return push('main', {});
  }

  /** Makes the remote refuse pushes with this message. */
  function protect(message) {
    writeScript(bare, 'hooks/pre-receive', `echo '${message}' >&2\nexit 1`);
  }

  return { github, bare, dev, push, pullRequest, workflowRun, checkout, run, merge, protect };
}
