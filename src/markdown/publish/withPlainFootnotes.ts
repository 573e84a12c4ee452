import { toKey } from '../../base/text/toKey.js';
import { outsideFences } from '../fences.js';

// GitHub's additions to Markdown, spelled out for tools that may lack them.

export function withPlainFootnotes(markdown: string): string {
  if (!markdown.includes('[^')) return markdown;
  const defined = new Set(markdown.match(/(?<=^\[\^)[^\]\s]+(?=\]:)/gm));
  return outsideFences(markdown, (prose) =>
    prose.replace(
      /(`+).*?\1|^\[\^([^\]\s]+)\]:|\[\^([^\]\s]+)\]/gm,
      (whole, _, note?: string, call?: string) => {
        if (note) return `\n<sup id="fn-${toKey(note)}">${note}</sup>`;
        return call && defined.has(call) ? `<sup><a href="#fn-${toKey(call)}">${call}</a></sup>` : whole;
      },
    ),
  );
}
