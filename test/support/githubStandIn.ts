import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { folder } from './project.js';

export const TOKEN = 'ghs_standInToken0123456789';
const BOT = { login: 'github-actions[bot]', type: 'Bot' };
const DENIED = [403, { message: 'Resource not accessible by integration' }];

/** The parts of GitHub that the Action uses, on loopback: REST, GraphQL and Git over HTTP, around a real bare repository. */
export class GitHubStandIn {
  comments = [];
  requests = [];
  permissions = { contents: 'write', 'pull-requests': 'write' };
  /** Set for a personal token. */
  user;
  /** `{ match, times, before, reply, drop, cut, after }`: what to do about requests whose "METHOD path" matches. */
  faults = [];
  signed = [];
  /** Those opened through the API. Number 1 is the one that takes comments. */
  pulls = [];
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

  addComment(body, user = BOT) {
    const id = this.comments.length + 1;
    this.comments.push({ id, body, user, html_url: `${this.url}/acme/shop/pull/1#issuecomment-${id}` });
    return this.comments.at(-1);
  }

  handle(request, body, response) {
    const url = new URL(request.url, this.url);
    const name = `${request.method} ${url.pathname}`;
    this.requests.push(name);
    const fault =
      this.faults.find(({ match, times = 1, used = 0 }) => used < times && match.test(name)) ?? {};
    fault.used = (fault.used ?? 0) + 1;
    fault.before?.();
    const answer = () =>
      url.pathname.startsWith('/api/') ? this.api(request, url, body) : this.git(request, url, body);
    if (fault.after) answer();
    if (fault.drop) return request.socket.destroy();
    const [status, data, headers] = fault.reply ?? answer();
    const bytes = Buffer.isBuffer(data) ? data : Buffer.from(JSON.stringify(data));
    response.writeHead(status, {
      'content-type': 'application/json',
      'content-length': bytes.length,
      ...headers,
    });
    if (fault.cut) response.write(bytes.subarray(0, 1), () => request.socket.destroy());
    else response.end(bytes);
  }

  api(request, url, bytes) {
    if (request.headers.authorization?.split(' ')[1] !== TOKEN) return [401, { message: 'Bad credentials' }];
    const route = `${request.method} ${url.pathname.replace('/api/v3', '').replace('/repos/acme/shop', '')}`;
    const input = bytes.length ? JSON.parse(bytes) : {};
    if (route === 'POST /api/graphql') return [200, this.graphql(input)];
    if (route === 'GET /user') return this.user ? [200, this.user] : DENIED;
    if (route === 'GET /pulls/1')
      return [200, { head: { sha: this.bare.git('rev-parse', 'refs/pull/1/head') } }];
    if (/^\w+ \/pulls/.test(route)) return this.pullsApi(route, url.searchParams, input);
    if (route === 'GET /issues/1/comments') {
      const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
      const page = Number(url.searchParams.get('page') ?? 1);
      url.searchParams.set('page', page + 1);
      const more = this.comments.length > page * size;
      return [
        200,
        this.comments.slice((page - 1) * size, page * size),
        more ? { link: `<${url}>; rel="next"` } : {},
      ];
    }
    const edited = this.comments.find(({ id }) => route === `PATCH /issues/comments/${id}`);
    if (!edited && route !== 'POST /issues/1/comments') return [404, { message: 'Not Found' }];
    if (this.permissions['pull-requests'] !== 'write') return DENIED;
    if ([...input.body].length > 65_536)
      return [422, { message: 'Body is too long (maximum is 65536 characters)' }];
    return edited
      ? [200, Object.assign(edited, { body: input.body })]
      : [201, this.addComment(input.body, this.user)];
  }

  /** Open pull requests follow their branches, and close when the branch is gone or has nothing that the base lacks. */
  followBranches() {
    for (const pull of this.pulls.filter(({ state }) => state === 'open')) {
      if (this.isAhead(pull.head.ref, pull.base.ref))
        pull.head.sha = this.bare.git('rev-parse', pull.head.ref);
      else pull.state = 'closed';
    }
  }

  isAhead(head, base) {
    return this.bare.tryGit('rev-list', `${base}..${head}`, '--').stdout !== '';
  }

  pullsApi(route, query, input) {
    const invalid = (message) => [
      422,
      { message: 'Validation Failed', errors: [{ resource: 'PullRequest', code: 'custom', message }] },
    ];
    const matching = (state, head, base) =>
      this.pulls.filter(
        (pull) => pull.state === state && `acme:${pull.head.ref}` === head && pull.base.ref === base,
      );
    this.followBranches();
    if (route === 'GET /pulls')
      return [200, matching(query.get('state'), query.get('head'), query.get('base')).reverse()];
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
    if (!this.isAhead(head, base)) return invalid(`No commits between ${base} and ${head}`);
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
      head: { ref: head, sha: this.bare.git('rev-parse', head) },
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
    const { stdout } = spawnSync('git', ['http-backend'], {
      input: request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body,
      maxBuffer: 2 ** 28,
      env: {
        ...process.env,
        GIT_PROJECT_ROOT: dirname(this.bare.dir),
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
        PATH_INFO: url.pathname.replace('/acme/shop', this.bare.dir.slice(dirname(this.bare.dir).length)),
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'] ?? '',
        REMOTE_USER: 'token',
      },
    });
    this.followBranches();
    const end = stdout.indexOf('\r\n\r\n');
    return [
      200,
      stdout.subarray(end + 4),
      { 'content-type': /Content-Type: (.*)/.exec(stdout.toString('latin1', 0, end))[1] },
    ];
  }
}
