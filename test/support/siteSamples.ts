import { join } from 'node:path';
import { CHECKOUT, kss, lines } from './project.js';

export const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"><rect width="30" height="20"/></svg>';

/** A project with one of most things that a site can show. */
export const SHOP = {
  'docstrata.config.json': {
    dialects: ['featuredoc', 'kss', 'kss-node', 'sugarcoat'],
    sugarcoat: {
      sections: [{ title: 'Type', files: 'type.scss', mode: 'variable', template: 'section-typography' }],
    },
    site: { title: 'Shop', css: ['build/main.css'], scripts: ['build/main.js'], bodyClass: 'shop' },
  },
  '.gitignore': 'build/\n',
  'build/main.css': lines(
    '@import "more/colors.css";',
    '.button { color: rgb(0, 0, 200); }',
    '.button:hover { color: rgb(200, 0, 0); }',
    '.shop .button.big { font-size: 30px; }',
    '.icon { height: 20px; background: url(sprite.svg#a) no-repeat; }',
    '@media (max-width: 400px) { .button { display: block; height: 200px; } }',
  ),
  'build/more/colors.css': '.button { background-color: rgb(240, 240, 200); }',
  'build/sprite.svg': PICTURE,
  'build/main.js': 'document.body.dataset.ready = "ÿes";',
  'my logo.svg': PICTURE,
  'orders.js': lines(
    '//@@ # Orders',
    '//@@',
    '//@@ ## Refunds',
    '//@@',
    '//@@ Within a fortnight. See [the terms](https://example.invalid/terms).',
    '//@@',
    '//@@ | Days | Share |',
    '//@@ | --- | --- |',
    '//@@ | 14 | All |',
    '//@@',
    '//@@ - [x] Receipt',
  ),
  'type.scss': '/**\n * @title Fonts\n */\n$serif: Georgia, serif; // For headings\n',
  'forms.css':
    kss('Forms', 'Styleguide 1:forms') +
    kss(
      'Buttons',
      '',
      'Deprecated: Use links.',
      '',
      'Markup: <button class="button {{modifier_class}}">Go</button>',
      '',
      ':hover - Red',
      '.big - Large',
      '',
      'Styleguide forms.button',
    ) +
    kss('Palette', '', 'Colors:', 'brand: #008000 - Ours', '', 'Styleguide forms.palette') +
    kss(
      'Pictures',
      '',
      'Example: {type: isolated}',
      '  <img alt="" src="my%20logo.svg"><div class="icon"></div>',
      '',
      'Styleguide forms.pictures',
    ),
};

export function model(name, template, sass, ...tags) {
  return lines(
    '/***',
    `@name: ${name}`,
    `@display: The ${name}`,
    '@section: Parts',
    '@group: All',
    ...tags,
    '===',
    template,
    '***/',
    sass,
    '/*** end-model ***/',
  );
}

export const SASS_PACKAGE = { 'node_modules/sass': { link: join(CHECKOUT, 'node_modules/sass') } };

export const MODELS = {
  'docstrata.config.json': {
    dialects: ['sitemodels'],
    sitemodels: { root: 'public', js: 'js', jsDependencies: ['library.js'], notes: 'NOTES.md' },
  },
  'NOTES.md': '# House rules\n\nName things plainly.\n',
  'public/img/mark.svg': PICTURE,
  'js/library.js': 'window.greeting = "hello";',
  'js/card.js': 'document.body.dataset.said = greeting;',
  'scss/main.scss': '$gap: 7px;\n@import "models";\n',
  'scss/_models.scss':
    model('reset', '<p>Text</p>', 'body { letter-spacing: 2px; }', '@global') +
    model('label', '<b class="label">{+ text: New+}</b>', '.label { padding-left: $gap; }', '@wip') +
    model('shadow', '<i class="shadow">Shadow</i>', '.shadow { opacity: 0.5; }') +
    model('unrelated', '<u>Other</u>', '.card { outline-width: 9px; outline-style: solid; }') +
    model(
      'card',
      '<div class="card shadow">{{ label [[text]] Sale }}<img alt="" src="{% /img/mark.svg %}"></div>',
      '.card { margin-top: $gap * 2; }',
      '@include: shadow',
      '@js: card.js',
    ),
};
