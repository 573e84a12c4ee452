const QUIET_SECONDS = 1;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let visible = false;
let timer: NodeJS.Timeout | undefined;

/** On a terminal, keeps one line up to date with what a long run is doing. Returns the function to tell that to. */
export function showProgress(): ((activity: string) => void) | undefined {
  if (timer || !process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  let activity = 'starting';
  let drawn = 0;
  const draw = (): void => {
    const seconds = process.uptime();
    if (!timer || seconds < QUIET_SECONDS || (seconds - drawn) * 1000 < REDRAW_MS) return;
    process.stderr.write(`${CLEAR_LINE}docstrata: ${activity} (${seconds.toFixed(0)} s)`);
    [visible, drawn] = [true, seconds];
  };
  // The timer covers the waits for Git, and the reports cover our own work, during which no timer fires.
  timer = setInterval(draw, REDRAW_MS).unref();
  return (current) => {
    activity = current;
    draw();
  };
}

/** Call before printing anything. */
export function endProgress(): void {
  clearInterval(timer);
  if (visible) process.stderr.write(CLEAR_LINE);
  [visible, timer] = [false, undefined];
}
