import type { TargetFeature, TargetName } from '../../../base/model/target.js';
import { publishAttributeLists } from '../../../markdown/publish/attributeLists.js';
import { Placeholders } from '../../../markdown/publish/placeholders.js';
import {
  alertsAsAdmonitions,
  alertsAsContainers,
  alertsAsQuotations,
  unquoteAdmonitions,
  withoutActiveAlertTitles,
} from '../../../markdown/publish/publishAlerts.js';
import { type ContainerSpelling, publishContainers } from '../../../markdown/publish/publishContainers.js';
import { type MathSpelling, publishFormulas } from '../../../markdown/publish/publishFormulas.js';

/** How one generator writes callouts and math, where it is set up for them. */
interface Spellings {
  /** Makes callouts of alerts. Without it, they become quotations. */
  callouts?(markdown: string, placeholders: Placeholders): string;
  containers?: ContainerSpelling;
  math: MathSpelling;
}

/** The tabs of a code group get their titles unescaped. */
const ACTIVE_TAB = /(?:```|~~~).*\[.*[<{].*\]|data-title/;

const SPELLINGS: Partial<Record<TargetName, Spellings>> = {
  jekyll: {
    math: {
      // kramdown has one pair of signs for both, and takes a formula alone on its line for a block.
      inline: (tex, isAlone) => (isAlone ? `<span>$$${tex}$$</span>` : `$$${tex}$$`),
      block: (tex) => `$$\n${tex}\n$$`,
      barsMakeTables: true,
    },
  },
  mkdocs: {
    callouts: alertsAsAdmonitions,
    math: { inline: (tex) => `$${tex}$`, block: (tex) => `$$${tex}$$` },
  },
  vitepress: {
    containers: {
      kindOf(written, body) {
        if (written === 'code-group') return ACTIVE_TAB.test(body) ? undefined : written;
        const kind = written.replace(/^(?:note|important)$/, 'info').replace(/^caution$/, 'warning');
        return /^(?:tip|info|warning|danger|details|raw|v-pre)$/.test(kind) ? kind : undefined;
      },
      gap: ' ',
      aroundTitle: [' ', ''],
    },
    // Vue would evaluate the braces that MathJax makes of `\text{\{\{ a \}\}}`.
    math: {
      inline: (tex) => `<span v-pre>$${tex}$</span>`,
      block: (tex) => `<div v-pre>\n\n$$\n${tex}\n$$\n\n</div>`,
    },
  },
  docusaurus: {
    callouts: alertsAsContainers,
    containers: {
      kindOf: (written) => /^(?:note|tip|info|warning|danger|caution|important)$/.exec(written)?.[0],
      gap: '',
      aroundTitle: ['[', ']'],
    },
    // remark-math can be told to pass over single signs, and MDX would then evaluate the braces.
    math: { inline: (tex) => `$$${tex}$$`, block: (tex) => `$$\n${tex}\n$$` },
  },
};

/** Runs a generator's `adapt`, and gives alerts, containers, formulas and attributes the form that the generator reads. */
export function adaptWithFeatures(
  markdown: string,
  target: TargetName,
  features: readonly TargetFeature[],
  adapt: (markdown: string) => string,
): string {
  const spellings = SPELLINGS[target];
  const placeholders = new Placeholders();
  const hasCallouts = features.includes('callouts');
  let text = features.length > 0 ? Placeholders.clear(markdown) : markdown;

  if (target === 'mkdocs' && features.includes('attributes'))
    text = publishAttributeLists(text, placeholders);
  // VitePress reads alerts by itself.
  if (target === 'vitepress') text = withoutActiveAlertTitles(text);
  else if (!features.includes('alerts'))
    text = ((hasCallouts && spellings?.callouts) || alertsAsQuotations)(text, placeholders);
  if (hasCallouts && spellings?.containers)
    text = publishContainers(text, spellings.containers, placeholders);
  if (features.includes('math') && spellings) text = publishFormulas(text, spellings.math, placeholders);

  return features.length > 0 ? unquoteAdmonitions(placeholders.fill(adapt(text))) : adapt(text);
}
