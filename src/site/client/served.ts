// Runs on every page that `site --serve` shows. It asks again and again, since a browser has only six
// connections to a server for all its tabs, and waiting for news would hold one of them.

/** `version` changes with the site, and is empty until one is built. `problem` says why the last build failed. */
export type ServerStatus = { version: string; problem: string };

/** Tools that take screenshots wait for half a second without requests. */
const PAUSE_MS = 600;
const STOPPED = 'docstrata site --serve does not answer, so this page may be out of date.';

const { version, status: address = '' } = document.currentScript?.dataset ?? {};
const notice = Object.assign(document.createElement('pre'), { role: 'alert', popover: 'manual' });
notice.style.cssText = `inset: auto 0 0; width: auto; max-height: 50vh; margin: 0; padding: 1em; border: 0;
  border-radius: 0; background: #8b1a1a; color: #fff; font: 14px/1.5 monospace; white-space: pre-wrap; overflow-wrap: anywhere`;

function showNotice(text: string): void {
  if (text === notice.textContent) return;
  notice.textContent = text;
  if (!text) notice.remove();
  // As a popover it also lies above the full window.
  else document.body.appendChild(notice).showPopover();
}

async function followServer(): Promise<void> {
  const status: ServerStatus | undefined = await fetch(address)
    .then((response) => response.json())
    .catch(() => undefined);
  if (status?.version && status.version !== version) return location.reload();
  showNotice(status ? status.problem : STOPPED);
  setTimeout(followServer, PAUSE_MS);
}

void followServer();
