import { loadData } from './shared.js';

interface Mermaid {
  initialize(settings: object): void;
  parse(code: string): Promise<unknown>;
  render(id: string, code: string): Promise<{ svg: string }>;
}

const THEMES = { light: 'default', dark: 'dark' } as const;
type Scheme = keyof typeof THEMES;

/** A wide diagram shrinks this far, and then scrolls, so that a phone can still read it. */
const SMALLEST_SCALE = 0.7;

/** That of the text. Mermaid would take the window's, where a phone's is too narrow for the dates. */
const GANTT_WIDTH = 736;

let drawn = 0;

/** In a shadow tree, because Mermaid's class names are also the site's, and its ids repeat. */
async function draw(mermaid: Mermaid, code: string, scheme: Scheme): Promise<HTMLElement> {
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: THEMES[scheme],
    gantt: { useWidth: GANTT_WIDTH },
  });
  // Versions before 11 leave a picture of a bomb on the page when `render` fails.
  await mermaid.parse(code);
  const { svg } = await mermaid.render(`docstrata-diagram-${drawn++}`, code);
  const drawing = Object.assign(document.createElement('div'), {
    className: `drawing drawing-${scheme}`,
    tabIndex: 0,
  });
  const shadow = drawing.attachShadow({ mode: 'open' });
  shadow.innerHTML = svg;
  const width = shadow.querySelector('svg')?.viewBox.baseVal.width ?? 0;
  shadow.append(
    Object.assign(document.createElement('style'), {
      textContent: `@media screen { :host > svg { min-width: ${width * SMALLEST_SCALE}px } }
        @media print { :host > svg { max-height: 95vh } }`,
    }),
  );
  return drawing;
}

/** Each diagram is drawn in light and in dark, and the styles show one, because printing cannot wait for a redraw. */
export async function drawDiagrams(): Promise<void> {
  const diagrams = document.querySelectorAll('.diagram');
  if (diagrams.length === 0) return;
  await loadData('mermaid');
  const mermaid: Mermaid = Reflect.get(window, 'mermaid');
  for (const diagram of diagrams) {
    const code = diagram.querySelector('code')?.textContent ?? '';
    try {
      diagram.replaceChildren(await draw(mermaid, code, 'light'), await draw(mermaid, code, 'dark'));
    } catch (error) {
      const textContent = `Mermaid cannot draw this diagram. ${(error as Error).message}`;
      diagram.append(Object.assign(document.createElement('p'), { className: 'diagram-error', textContent }));
    }
  }
}
