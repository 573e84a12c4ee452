import addOns from './styles/addOns.css?raw';
import base from './styles/base.css?raw';
import dialogs from './styles/dialogs.css?raw';
import examples from './styles/examples.css?raw';
import frame from './styles/frame.css?raw';
import grids from './styles/grids.css?raw';
import highlight from './styles/highlight.css?raw';
import previewWidth from './styles/previewWidth.css?raw';
import print from './styles/print.css?raw';
import sections from './styles/sections.css?raw';
import text from './styles/text.css?raw';
import widths from './styles/widths.css?raw';

/** The site's own stylesheet. The later parts override the earlier. */
export const STYLES: string = [
  base,
  frame,
  text,
  addOns,
  sections,
  examples,
  previewWidth,
  grids,
  highlight,
  dialogs,
  widths,
  print,
].join('\n');
