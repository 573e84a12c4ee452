import { prefixed, starred } from './dialect.js';
import { lines } from './project.js';

/** For each dialect, a file whose documentation says "Café au lait", and where a layer would find it. */
export const SAMPLES = {
  'kss-node': {
    path: 'a.scss',
    id: 'Forms - Cup',
    text: prefixed(
      '//',
      'Cup',
      '',
      'Café au lait',
      '',
      'Markup: <b class="cup">x</b>',
      '',
      '.big - Large',
      '',
      'Style guide: Forms - Cup',
    ),
  },
  topdoc: {
    path: 'a.css',
    id: 'a.cup',
    text: lines(
      '/* topdoc',
      '  name: Cup',
      '  description: Café au lait',
      '  modifiers:',
      '    .big: Large',
      '  markup: |',
      '    <b class="cup">x</b>',
      '*/',
      '.cup {}',
    ),
  },
  doxray: {
    path: 'a.less',
    id: 'a.cup',
    text: lines('/* doxray', 'label: Cup', 'description: Café au lait', 'markup: <b>x</b>', '*/', '.cup {}'),
  },
  dss: {
    path: 'a.scss',
    id: 'a.cup',
    text: prefixed(
      '//',
      '@name Cup',
      '@description Café au lait',
      '@state .big - Large',
      '@markup',
      '  <b>x</b>',
    ),
  },
  savvy: { path: 'a.css', id: 'shop.cup', text: starred('Café au lait', '', '@module Shop', '@class cup') },
  sugarcoat: {
    path: 'a.css',
    id: 'a.cup',
    text: starred('@title Cup', '@description Café au lait', '@example', ' <b>x</b>'),
  },
  sitemodels: {
    path: 'a.scss',
    id: 'cup',
    text: lines(
      '/***',
      '@name: cup',
      '@display: Cup',
      '@section: Shop',
      '@group: Drinks',
      '@note: Café au lait',
      '===',
      '<b>x</b>',
      '***/',
    ),
  },
  quenya: { path: 'a.js', text: prefixed('//!', 'Cup').concat('//\n// Café au lait\nconst cup = 1;\n') },
  deliminator: { path: 'a.rs', text: lines('/**!', ' * @Cup', ' *  Café au lait', ' */!') },
  memorial: { path: 'a.go', id: 'Shop/Cup', text: lines('//@[Shop/Cup]: Café au lait') },
  docwx: {
    path: 'a.py',
    text: prefixed('#&', '@page("cups")', '@section(1)', '# Cup', 'Café au lait', '@endsection', '@endpage'),
  },
  'docs-parser': {
    path: 'a.scss',
    id: 'shop.cup',
    text: prefixed('///', '@name Cup', '@page shop', '@description Café au lait', '@state .big'),
  },
  'ssg-docgen': { path: 'shop/$c-cup/description.md', id: 'shop/cup', text: lines('Café au lait') },
};
