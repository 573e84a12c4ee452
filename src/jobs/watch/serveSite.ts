import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { errorCode, OperationError } from '../../base/model/errors.js';
import { decodePercent } from '../../engine/links/addresses.js';

const EVENTS = '/.reload';
const RELOAD_SCRIPT = `<script>new EventSource('${EVENTS}').onmessage = () => location.reload();</script>`;

interface SiteServer {
  url: string;
  /** Serves these files from now on, and reloads the open pages. */
  show(files: ReadonlyMap<string, string | Buffer>): void;
}

/** Serves from memory, so no request can reach a file that is not part of the site. */
export async function serveSite(port: number): Promise<SiteServer> {
  let files: ReadonlyMap<string, string | Buffer> = new Map();
  const listeners = new Set<ServerResponse>();

  const server = createServer((request, response) => {
    const path = decodePercent((request.url ?? '/').split('?')[0] ?? '/');
    const name = path.slice(1).replace(/(^|\/)$/, '$1index.html');
    const content = files.get(name);
    // Any other host name means that a web page has pointed its own name at this machine.
    if (!/^(?:localhost|127\.0\.0\.1)(?::\d+)?$/.test(request.headers.host ?? ''))
      response.writeHead(403).end('Use 127.0.0.1 or localhost.');
    else if (path === EVENTS) {
      listeners.add(
        response
          .writeHead(200, { 'content-type': 'text/event-stream' })
          .on('close', () => listeners.delete(response)),
      );
      response.flushHeaders();
    } else if (content === undefined) {
      const text = files.size > 0 ? 'Not found.' : 'The site has errors; the terminal lists them.';
      response
        .writeHead(404, { 'content-type': 'text/html' })
        .end(`<!doctype html><title>docstrata</title><p>${text}</p>${RELOAD_SCRIPT}`);
    } else {
      const isPage = name.endsWith('.html') && !name.startsWith('files/');
      const type = lookup(name) ?? 'application/octet-stream';
      response.writeHead(200, {
        'content-type': /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type,
        'cache-control': 'no-store',
      });
      response.end(isPage ? `${content}${RELOAD_SCRIPT}` : content);
    }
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
      for (const listener of listeners) listener.write('data: reload\n\n');
    },
  };
}
