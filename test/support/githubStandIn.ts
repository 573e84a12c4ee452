import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { folder } from './project.js';

export const TOKEN = 'ghs_standInToken0123456789';
const BOT = { login: 'github-actions[bot]', type: 'Bot' };
const DENIED = [403, { message: 'Resource not accessible by integration' }];

/** The parts of GitHub that the Action uses, on loopback: REST, GraphQL and Git over HTTP, around a real bare repository. */
export class GitHubStandIn {
  /** Lets all traffic pass. The long run, which has GitHub's descriptions, puts `githubContract.ts` here. */
  static contract = {
    checkRest: (_request, [, data]) => ({ data, problems: [] }),
    checkGraphql: () => [],
    checkWorkflowRun: (data) => ({ data, problems: [] }),
  };

  comments = [];
  requests = [];
  permissions = { contents: 'write', 'pull-requests': 'write' };
  /** Set for a personal token. */
  user;
  /** `{ match, times, before, reply, drop, cut, after }`: what to do about requests whose "METHOD path" matches. */
  faults = [];
  signed = [];
  /** Those opened through the API. */
  pulls = [];
  /** Those that people opened. Their heads are at `refs/pull/NUMBER/head`. */
  incoming = [];
  /** Where a request or a reply departed from GitHub's own descriptions. */
  violations = [];
  actionsMayOpenPulls = true;

  /** Laid out like GitHub Enterprise Server. */
  static async start(bare) {
    const github = new GitHubStandIn();
    github.bare = bare;
    github.server = createServer(async (request, response) =>
      github.handle(request, Buffer.concat(await request.toArray()), response),
    );
    await new Promise((resolve) => github.server.listen(0, '127.0.0.1', resolve));
    github.url = `http://127.0.0.1:${github.server.address().port}`;
    return github;
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  writes() {
    return this.requests.filter((request) => /^(POST|PATCH) .*comments/.test(request));
  }

  addComment(body, user = BOT, number = 1) {
    const id = this.comments.length + 1;
    this.comments.push({
      id,
      body,
      user,
      html_url: `${this.url}/acme/shop/pull/${number}#issuecomment-${id}`,
      issue_url: `${this.url}/api/v3/repos/acme/shop/issues/${number}`,
    });
    return this.comments.at(-1);
  }

  commentsOn(number) {
    return this.comments.filter(({ issue_url }) => issue_url.endsWith(`/${number}`));
  }

  async handle(request, body, response) {
    const url = new URL(request.url, this.url);
    const name = `${request.method} ${url.pathname}`;
    this.requests.push(name);
    const fault =
      this.faults.find(({ match, times = 1, used = 0 }) => used < times && match.test(name)) ?? {};
    fault.used = (fault.used ?? 0) + 1;
    fault.before?.();
    const answer = () =>
      url.pathname.startsWith('/api/') ? this.checkedApi(request, url, body) : this.git(request, url, body);
    if (fault.after) await answer();
    if (fault.drop) return request.socket.destroy();
    const [status, data, headers] = fault.reply ?? (await answer());
    const bytes = Buffer.isBuffer(data) ? data : Buffer.from(JSON.stringify(data));
    response.writeHead(status, {
      'content-type': 'application/json',
      'content-length': bytes.length,
      ...headers,
    });
    if (fault.cut) response.write(bytes.subarray(0, 1), () => request.socket.destroy());
    else response.end(bytes);
  }

  async checkedApi(request, url, bytes) {
    const { contract } = GitHubStandIn;
    const input = bytes.length ? JSON.parse(bytes) : {};
    const reply = this.api(request, url, input);
    if (url.pathname === '/api/graphql') {
      if (reply[0] === 200) this.violations.push(...(await contract.checkGraphql(input, reply[1])));
      return reply;
    }
    const { data, problems } = contract.checkRest({ method: request.method, url, input }, reply);
    this.violations.push(...problems);
    return reply.with(1, data);
  }

  api(request, url, input) {
    if (request.headers.authorization?.split(' ')[1] !== TOKEN) return [401, { message: 'Bad credentials' }];
    const route = `${request.method} ${url.pathname.replace('/api/v3', '').replace('/repos/acme/shop', '')}`;
    if (route === 'POST /api/graphql') return [200, this.graphql(input)];
    if (route === 'GET /user') return this.user ? [200, this.user] : DENIED;
    if (/^\w+ \/pulls/.test(route)) return this.pullsApi(route, url, input);
    const [, method, number] = /^(\w+) \/issues\/(\d+)\/comments$/.exec(route) ?? [];
    if (method === 'GET') return pageOf(this.commentsOn(number), url);
    const edited = this.comments.find(({ id }) => route === `PATCH /issues/comments/${id}`);
    if (!edited && method !== 'POST') return [404, { message: 'Not Found' }];
    if (this.permissions['pull-requests'] !== 'write') return DENIED;
    if ([...input.body].length > 65_536) return invalid('Body is too long (maximum is 65536 characters)');
    return edited
      ? [200, Object.assign(edited, { body: input.body })]
      : [201, this.addComment(input.body, this.user, number)];
  }

  /** Open pull requests follow their branches, and close when the branch is gone or has nothing that the base lacks. */
  followBranches() {
    for (const pull of this.pulls.filter(({ state }) => state === 'open')) {
      const tip = this.tipAhead(pull.head.ref, pull.base.ref);
      if (tip) pull.head.sha = tip;
      else pull.state = 'closed';
    }
  }

  /** Empty unless `head` has commits that `base` lacks. */
  tipAhead(head, base) {
    return this.bare.tryGit('rev-list', '-1', '--topo-order', `${base}..${head}`, '--').stdout.trim();
  }

  pullsApi(route, url, input) {
    this.followBranches();
    for (const { number, head } of this.incoming)
      head.sha = this.bare.git('rev-parse', `refs/pull/${number}/head`);
    const all = [...this.incoming, ...this.pulls].sort((a, b) => b.number - a.number);
    const matching = (state, head, base) =>
      all.filter(
        (pull) =>
          pull.state === (state ?? 'open') &&
          (!head || pull.head.label === head) &&
          (!base || pull.base.ref === base),
      );
    if (this.permissions['pull-requests'] === 'none') return DENIED;
    if (route === 'GET /pulls')
      return pageOf(matching(...['state', 'head', 'base'].map((name) => url.searchParams.get(name))), url);
    if (route.startsWith('GET ')) {
      const pull = all.find(({ number }) => route === `GET /pulls/${number}`);
      return pull ? [200, pull] : [404, { message: 'Not Found' }];
    }
    if (this.permissions['pull-requests'] !== 'write') return DENIED;
    if ([...input.body].length > 65_536) return invalid('body is too long (maximum is 65536 characters)');
    const edited = this.pulls.find(({ number }) => route === `PATCH /pulls/${number}`);
    if (edited) return [200, Object.assign(edited, input)];
    if (route !== 'POST /pulls') return [404, { message: 'Not Found' }];
    if (!this.actionsMayOpenPulls)
      return [403, { message: 'GitHub Actions is not permitted to create or approve pull requests.' }];
    const { head, base } = input;
    if (matching('open', `acme:${head}`, base).length > 0)
      return invalid(`A pull request already exists for acme:${head}.`);
    if (!this.tipAhead(head, base)) return invalid(`No commits between ${base} and ${head}`);
    return [201, this.addPull(input)];
  }

  addPull({ head, base, ...text }) {
    const number = this.pulls.length + 2;
    this.pulls.push({
      ...text,
      number,
      state: 'open',
      merged_at: null,
      html_url: `${this.url}/acme/shop/pull/${number}`,
      head: {
        label: `acme:${head}`,
        ref: head,
        repo: repositoryNamed('acme/shop'),
        sha: this.bare.git('rev-parse', head),
      },
      base: { ref: base },
    });
    return this.pulls.at(-1);
  }

  graphql({ query, variables }) {
    if (query.includes('viewer')) return { data: { viewer: { login: BOT.login } } };
    const { branch, expectedHeadOid, message, fileChanges } = variables.input;
    const refuse = (type, text) => ({
      data: { createCommitOnBranch: null },
      errors: [{ type, message: text }],
    });
    if (this.permissions.contents !== 'write') return refuse('FORBIDDEN', DENIED[1].message);
    if (this.bare.git('rev-parse', branch.branchName) !== expectedHeadOid) {
      return refuse('STALE_DATA', `Expected branch to point to "${expectedHeadOid}" but it did not.`);
    }
    const clone = folder();
    clone.git('clone', '-q', '-b', branch.branchName, this.bare.dir, '.');
    const additions = fileChanges.additions.map(({ path, contents }) => [
      path,
      Buffer.from(contents, 'base64'),
    ]);
    const deletions = fileChanges.deletions.map(({ path }) => [path, null]);
    const oid = clone.commit(
      Object.fromEntries([...additions, ...deletions]),
      `${message.headline}\n\n${message.body}`,
    );
    this.bare.git('fetch', '-q', clone.dir, `HEAD:${branch.branchName}`);
    this.signed.push(oid);
    return { data: { createCommitOnBranch: { commit: { oid } } } };
  }

  git(request, url, body) {
    const credentials = request.headersDistinct.authorization ?? [];
    if (credentials.length > 1) return [400, Buffer.from('Duplicate header: "Authorization"')];
    if (Buffer.from(credentials[0]?.split(' ')[1] ?? '', 'base64').toString() !== `x-access-token:${TOKEN}`) {
      return [401, Buffer.from(''), { 'www-authenticate': 'Basic realm="GitHub"' }];
    }
    if (request.url.includes('git-receive-pack') && this.permissions.contents !== 'write') {
      return [403, Buffer.from('Write access to repository not granted.'), { 'content-type': 'text/plain' }];
    }
    // What git http-backend would start, without that process in between.
    const [service] = /(?:upload|receive)-pack/.exec(request.url);
    const protocol = request.headers['git-protocol'] ?? '';
    const serve = (...options) =>
      spawnSync('git', [service, '--stateless-rpc', ...options, this.bare.dir], {
        input: request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body,
        maxBuffer: 2 ** 28,
        env: { ...process.env, GIT_PROTOCOL: protocol },
      }).stdout;
    if (url.pathname.endsWith('/info/refs')) {
      const headers = { 'content-type': `application/x-git-${service}-advertisement` };
      if (service === 'upload-pack' && protocol.includes('version=2'))
        return [200, serve('--advertise-refs'), headers];
      const line = `# service=git-${service}\n`;
      const start = `${(line.length + 4).toString(16).padStart(4, '0')}${line}0000`;
      return [200, Buffer.concat([Buffer.from(start), serve('--advertise-refs')]), headers];
    }
    const result = serve();
    if (service === 'receive-pack') this.followBranches();
    return [200, result, { 'content-type': `application/x-git-${service}-result` }];
  }
}

export function repositoryNamed(name) {
  return name && { id: createHash('sha1').update(name).digest().readUInt32BE(), full_name: name };
}

function invalid(message) {
  return [422, { message: 'Validation Failed', errors: [{ code: 'custom', message }] }];
}

function pageOf(items, url) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', page + 1);
  const headers = items.length > page * size ? { link: `<${next}>; rel="next"` } : {};
  return [200, items.slice((page - 1) * size, page * size), headers];
}
