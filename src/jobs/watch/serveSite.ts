import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { type Diagnostic, formatPlace } from '../../base/model/diagnostic.js';
import { errorCode, OperationError } from '../../base/model/errors.js';
import { checksum } from '../../base/text/checksum.js';
import { decodePercent } from '../../engine/links/addresses.js';
import type { ServerStatus } from '../../site/client/served.js';
import servedScript from '../../site/client/served.ts?script';

const STATUS = '/.status';

interface SiteServer {
  url: string;
  /** Serves these files from now on. The open pages reload if they differ from those before. */
  show(files: ReadonlyMap<string, string | Buffer>): void;
  /** Shows over the open pages why they are not current, until the next `show`. */
  showFailure(cause: string | readonly Diagnostic[]): void;
}

/** Serves from memory, so no request can reach a file that is not part of the site. */
export async function serveSite(port: number): Promise<SiteServer> {
  let files: ReadonlyMap<string, string | Buffer> = new Map();
  const status: ServerStatus = { version: '', problem: '' };

  const server = createServer((request, response) => {
    const send = (code: number, type: string, content: string | Buffer): void =>
      void response
        .writeHead(code, {
          'content-type': /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type,
          'cache-control': 'no-store',
        })
        .end(content);
    const path = decodePercent((request.url ?? '/').split('?')[0] ?? '/');
    const name = path.slice(1).replace(/(^|\/)$/, '$1index.html');
    const content = files.get(name);
    const script = `<script data-status="${STATUS}" data-version="${status.version}">${servedScript}</script>`;
    // Any other host name means that a web page has pointed its own name at this machine.
    if (!/^(?:localhost|127\.0\.0\.1)(?::\d+)?$/.test(request.headers.host ?? ''))
      send(403, 'text/plain', 'Use 127.0.0.1 or localhost.');
    else if (path === STATUS) send(200, 'application/json', JSON.stringify(status));
    else if (content === undefined) {
      const text = status.version ? 'Not found.' : status.problem ? 'The site has errors.' : 'Building…';
      send(404, 'text/html', `<!doctype html><title>docstrata</title><p>${text}</p>${script}`);
    } else if (name.endsWith('.html') && !name.startsWith('files/')) send(200, 'text/html', content + script);
    else send(200, lookup(name) ?? 'application/octet-stream', content);
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw errorCode(error) === 'EADDRINUSE'
      ? new OperationError(`port ${port} is in use. Choose another with --port.`)
      : error;
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    show(next) {
      files = next;
      status.version = checksum([...files].map(([name, content]) => name + checksum(content)).join());
      status.problem = '';
    },
    showFailure(cause) {
      const errors = typeof cause === 'string' ? [cause] : cause.flatMap(asLine);
      status.problem = ['docstrata could not build the site:', ...errors].join('\n');
    },
  };
}

function asLine(diagnostic: Diagnostic): string[] {
  return diagnostic.severity === 'error' ? [`${formatPlace(diagnostic)}: ${diagnostic.message}`] : [];
}
