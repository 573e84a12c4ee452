import { arrangeAll } from './grids.js';

const STORAGE_KEY = 'docstrata-width';
const WIDTHS = { least: 160, most: 3840 };
const PRESETS = { Phone: 375, Tablet: 768, Laptop: 1024, Desktop: 1440 };
/** A drag sets many widths, and only the last is worth measuring the variants at. */
const SETTLE_MS = 300;

const choice = Object.assign(document.createElement('select'), { ariaLabel: 'Width of previews' });
let settling: ReturnType<typeof setTimeout> | undefined;

/** Sets the width of all previews, on this page and the next. Zero fits them to the page. */
export function setWidth(wanted: number): void {
  // Previews above change their heights, and a browser does not make up for that while widths change too.
  const topOf = (preview: Element | undefined): number => preview?.getBoundingClientRect().top ?? 0;
  const held = [...document.querySelectorAll('.preview')].find(
    (each) => each.getBoundingClientRect().bottom > 0,
  );
  const top = topOf(held);
  const width = showWidth(wanted);
  scrollBy(0, topOf(held) - top);
  clearTimeout(settling);
  settling = setTimeout(arrangeAll, SETTLE_MS);
  try {
    localStorage.setItem(STORAGE_KEY, String(width));
  } catch {
    // The choice then lasts for this page.
  }
}

export function setUpWidth(): void {
  addControl();
  try {
    showWidth(Number(localStorage.getItem(STORAGE_KEY)));
  } catch {
    showWidth(0);
  }
  addEventListener('input', ({ target }) => {
    const input = target as HTMLInputElement;
    // While "1024" is being typed, "10" is not meant.
    if (input.matches('.width input') && !(input.valueAsNumber < WIDTHS.least)) setWidth(input.valueAsNumber);
  });
  addEventListener('pointerdown', startDrag);
}

/** The stylesheet does the sizing and scaling, so that they also hold on paper. */
function showWidth(wanted: number): number {
  const width = wanted ? Math.round(Math.min(WIDTHS.most, Math.max(WIDTHS.least, wanted))) : 0;
  const root = document.documentElement;
  root.classList.toggle('has-width', width > 0);
  root.style.setProperty('--preview-width', width ? `${width}px` : '');
  choice.value = String(width);
  if (choice.selectedIndex < 0) choice.value = 'custom';
  // A theme's own example template may have an input for each example.
  for (const input of document.querySelectorAll<HTMLInputElement>('.width input'))
    if (input !== document.activeElement) input.value = width ? String(width) : '';
  return width;
}

/** The control is made here so that every theme has it, and only pages with a preview do. */
function addControl(): void {
  choice.append(
    new Option('Fit', '0'),
    ...Object.entries(PRESETS).map(([name, width]) => new Option(name, String(width))),
    Object.assign(new Option('Custom', 'custom'), { hidden: true, disabled: true }),
  );
  choice.onchange = () => setWidth(Number(choice.value));
  const input = Object.assign(document.createElement('input'), {
    type: 'number',
    min: WIDTHS.least,
    max: WIDTHS.most,
    placeholder: 'px',
    ariaLabel: 'Width of previews in pixels',
  });
  const control = Object.assign(document.createElement('div'), { className: 'width all-widths' });
  control.append(Object.assign(document.createElement('span'), { textContent: 'Width' }), choice, input);
  (document.querySelector('.bar .find') ?? document.querySelector('.example, .figure'))?.before(control);
}

function startDrag(event: PointerEvent): void {
  const handle = (event.target as Element).closest<HTMLElement>('.handle');
  const viewport = handle?.previousElementSibling;
  if (!handle || !viewport) return;
  const offset = viewport.clientWidth - event.clientX;
  handle.setPointerCapture(event.pointerId);
  handle.onpointermove = (move) =>
    handle.hasPointerCapture(move.pointerId) && setWidth(Math.max(1, offset + move.clientX));
  (document.activeElement as HTMLElement | null)?.blur();
  event.preventDefault();
}
