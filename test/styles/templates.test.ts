import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { raw } from 'hast-util-raw';
import kss from 'kss';
import { visit } from 'unist-util-visit';
import { describe, expect, it } from 'vitest';
import { folder, problemsOf, repo, sectionsOf } from '../support/project.js';

const NOTICE = '<p role="note">The template of this example could not be run.</p>';

function section(id, markup, ...modifiers) {
  const list = modifiers.map((name) => `// ${name} - A state\n`).join('');
  return `// Title\n//\n// Markup: ${markup}\n//\n${list && `${list}//\n`}// Style guide: ${id}\n\n`;
}

function settings(more = {}) {
  return { 'docstrata.config.json': JSON.stringify({ sources: ['src'], dialects: ['kss-node'], ...more }) };
}

/** The markup of each preview, in the order of the pages' names. */
function site(project, ...flags) {
  const result = project.run('site', ...flags);
  const previews = [];
  for (const name of readdirSync(project.path('_site/styleguide')).sort()) {
    const tree = raw({ type: 'raw', value: project.read(`_site/styleguide/${name}`) });
    visit(tree, 'element', ({ properties }) => {
      if ('dataMarkup' in properties) previews.push(properties.dataMarkup);
    });
  }
  // These projects have templates and no styles.
  const warnings = result.stderr
    .split('\n')
    .filter((line) => /: warning: (?!previews are unstyled)/.test(line));
  return { previews, warnings };
}

describe('beside kss', () => {
  async function original(project, extension, language, index, options) {
    const base = createRequire(import.meta.url).resolve(`kss/builder/base/${language}`);
    project.write({
      'builder/index.js': `module.exports = require(${JSON.stringify(base)});`,
      'builder/kss-assets/a.txt': '',
      [`builder/index.${extension}`]: index,
      'home.md': 'Home',
    });
    await kss({
      source: [project.path('src')],
      destination: project.path('old'),
      builder: project.path('builder'),
      homepage: project.path('home.md'),
      ...options,
    });
    return project
      .read('old/section-a.html')
      .split('§')
      .slice(1)
      .map((markup) => markup.trim());
  }

  it('renders Handlebars alike', async () => {
    const project = folder({
      ...settings(),
      'src/css/a.scss': [
        section('a.1', 'badge.hbs', '.big', '.big.red', ':hover'),
        section('a.2', '<li>{{> badge label="by file"}}</li>'),
        section('a.3', '<b class="{{#if modifier_class}}x {{modifier_class}}{{/if}}">{{label}}</b>', '.on'),
        section('a.4', '<p>{{> "a.3" label="by reference"}}</p>'),
        section('a.5', '../parts/list.hbs', '.tight'),
        section('a.6', 'only.hbs'),
        section(
          'a.7',
          '{{#*inline "i"}}<i>{{> @partial-block}}</i>{{/inline}}{{#> i}}in{{/i}}{{#> none}}<hr>{{/none}}',
        ),
      ].join(''),
      'src/css/badge.hbs': '<span class="badge {{modifier_class}}">{{label}}{{{icon}}}</span>\n',
      'src/css/badge.json': '{"label": "<New> & \\"hot\\"", "icon": "<i></i>", "modifier_class": "own"}',
      'src/parts/list.hbs':
        '<ul class="{{modifier_class}}">\n{{#each items}}\n  {{> badge}}\n{{/each}}\n</ul>\n',
      'src/parts/kss-example-list.hbs': '<nav>\n  {{> (lookup . "which")}}\n</nav>',
      'src/parts/kss-example-list.json': '{"which": "list", "items": [{"label": "A"}, {"label": "B"}]}',
      'src/kss-example-only.hbs': '<p>{{#unless x}}Alone{{/unless}}</p>',
    });
    const index =
      '{{#each sections}}{{#if markup}}§{{{example}}}{{#each modifiers}}§{{{markup}}}{{/each}}{{/if}}{{/each}}';
    const previews = await original(project, 'hbs', 'handlebars', index);
    expect(previews).toHaveLength(12);
    expect(site(project)).toEqual({ previews, warnings: [] });
  });

  it('renders Twig alike', async () => {
    const project = folder({
      ...settings({ site: { namespaces: { ui: 'lib' } } }),
      'src/a.scss': ['card', 'page', 'embed', 'drupal', 'macros']
        .map((name, index) =>
          section(`a.${index + 1}`, `${name}.twig`, ...(index ? [] : ['.wide', ':focus'])),
        )
        .join(''),
      'src/card.twig':
        '<div class="card {{ modifier_class }}">{% for n in list %}{{ n ~ 1 }}{% endfor %}{{ html }}</div>',
      'src/card.json': '{"list": ["a", "b"], "html": "<hr>"}',
      'src/page.twig': `{% extends '@ui/base.twig' %}{% block b %}{{ parent() }}{% include 'card.twig' with {list: ['c']} only %}{% endblock %}`,
      'src/embed.twig': `{% embed 'ui::base.twig' %}{% block b %}E{% endblock %}{% endembed %}{% include '@ui/base.twig' %}{% include 'no.twig' ignore missing %}`,
      'src/drupal.twig': `<p>{{ attach_library('x') }}{{ 'Hi'|t }} {{ names|safe_join('+') }} {{ link('L', '#u', more) }}{{ url('x') }}
        {% for name in names %}{{ name|clean_class }} {{ name|clean_id }} {% endfor %}{{ more|without('id')|keys|join }}</p>`,
      'src/drupal.json':
        '{"names": ["A b_c__d/e[f]", "9 é!", "--x"], "more": {"id": "i", "class": ["a", "b"]}}',
      'src/macros.twig': `{% import '@ui/macros.twig' as m %}{{ m.count(3) }}`,
      'lib/base.twig': '<main>{% block b %}Base{% endblock %}</main>',
      'lib/macros.twig':
        '{% macro count(n) %}{% import _self as m %}<i>{{ n }}</i>{% if n > 1 %}{{ m.count(n - 1) }}{% endif %}{% endmacro %}',
    });
    const index =
      '{% for s in sections %}{% if s.markup %}§{{ s.example }}{% for m in s.modifiers %}§{{ m.markup }}{% endfor %}{% endif %}{% endfor %}';
    const options = { 'extend-drupal8': true, namespace: [`ui:${project.path('lib')}`] };
    const previews = await original(project, 'twig', 'twig', index, options);
    expect(previews).toHaveLength(7);
    expect(site(project)).toEqual({ previews, warnings: [] });
  });
});

it('finds a template from the source folder, and shows it as written outside the site', async () => {
  const project = folder({
    ...settings({ sources: ['src/sass'] }),
    'src/sass/icons/a.scss': section('a', '../sections/icon.hbs'),
    'src/sections/icon.hbs': '<i>{{name}}{{> dot}}</i>',
    'src/sections/icon.json': '\uFEFF{"name": "x"}\r\n',
    'src/sections/dot.hbs': '.',
  });
  const generated = await project.generate();
  expect(problemsOf(generated)).toEqual([]);
  expect(sectionsOf(generated)[0].examples[0].code).toBe('<i>{{name}}{{> dot}}</i>');
  expect(site(project).previews).toEqual(['<i>x.</i>']);
});

it('previews the one file that a stale path can mean, and says so', async () => {
  const project = folder({
    ...settings(),
    'src/a.scss': section('a.1', 'old/grid/x.twig') + section('a.2', 'old/row/y.twig'),
    'src/new/grid/x.twig': '<b>{{ 1 }}</b>',
    'src/new/flex/x.twig': '<b>{{ 2 }}</b>',
    'src/one/row/y.twig': '',
    'src/two/row/y.twig': '',
  });
  expect(site(project)).toEqual({
    previews: ['<b>1</b>', '<p role="note">The template of this example was not found.</p>'],
    warnings: [
      expect.stringMatching(/Did you mean new\/grid\/x\.twig\?/),
      expect.stringMatching(/y\.twig\)\.$/),
    ],
  });
  expect(sectionsOf(await project.generate()).at(-2).examples[0].code).toBe('old/grid/x.twig');
});

it('reuses sections and files that kss would not find', () => {
  const project = folder({
    ...settings(),
    'src/a.scss':
      section('a.1', 'x.twig', '.on') +
      section('a.2', `{% include 'a.1' %}{{ include('@unset/deep/part.twig', {n: 2}) }}`) +
      section('a.3', '<p>{% trans %}One{% plural n %}Many{% endtrans %}{% trans %}!{% endtrans %}</p>'),
    'src/x.twig': '<b>{{ 1 + 1 }}</b>',
    'src/deep/part.twig': '<i>{{ n }}</i>',
  });
  expect(site(project).previews).toEqual([
    '<b>2</b>',
    '<b class="on">2</b>',
    '<b>2</b><i>2</i>',
    '<p>One!</p>',
  ]);
});

it('warns at the line of each fault, and shows a notice', () => {
  const faults = [
    ['a.hbs', '<p>\n{{#if}\n</p>', /a\.hbs:2: .*cannot read it/],
    ['b.hbs', '<p>\n\n{{shout "x"}}</p>', /b\.hbs:3: .*shout.*plugin/],
    ['c.hbs', '\n{{> nothing}}', /c\.hbs:2: .*nothing is no section/],
    ['d.hbs', '{{> d}}', /d\.hbs:1: .*50 deep/],
    ['e.twig', '<p>\n{% if 1 %}\n{{ 1|shout }}\n{% endif %}', /e\.twig:3: .*shout.*plugin/],
    ['f.twig', '{{ 1 }}\n{% nonsense %}', /f\.twig:2: /],
    ['g.twig', `\n{% include '@ui/x.twig' %}`, /g\.twig:2: .*site\.namespaces/],
    ['h.twig', `{% include 'h.twig' %}`, /h\.twig:1: .*50 deep/],
    ['i.twig', '{{ (1..999999999)|length }}', /i\.twig:1: .*100000 items/],
    [
      'j.twig',
      `{% set a = 'x' %}{% for i in 1..40 %}{% set a = a ~ a %}{% endfor %}`,
      /j\.twig:1: .*characters/,
    ],
    [
      'k.twig',
      '{% for a in 1..99999 %}{% for b in 1..99999 %}{% endfor %}{% endfor %}',
      /k\.twig:1: .*3 seconds/,
    ],
    ['l.twig', '{{ a }}', /l\.json:2: .*not JSON/],
    [
      'm.twig',
      '{% macro m() %}{{ _self.m() }}{% endmacro %}{% import _self as s %}{{ s.m() }}',
      /m\.twig:1: /,
    ],
    ['n.twig', '{{ 1 }}\n\n{{ a </p>', /n\.twig:3: /],
    ['o.twig', '{{ 1 }}\n{% if a %}\n{{ 2 }}</p>', /o\.twig:\d: .*endif/],
  ];
  const { previews, warnings } = site(
    folder({
      ...settings(),
      ...Object.fromEntries(faults.map(([name, text]) => [`src/${name}`, text])),
      'src/l.json': '{\n"a" 1}',
      'src/z.scss':
        section('z', '<p>\n// {{{oops 1}}}</p>') + faults.map(([name]) => section(name[0], name)).join(''),
    }),
  );
  expect(warnings).toEqual(
    [...faults.map(([, , fault]) => fault), /z\.scss:4: /].map((each) => expect.stringMatching(each)),
  );
  expect(previews).toEqual(Array(faults.length + 1).fill(NOTICE));
});

it('keeps templates to the sources and to their data', () => {
  const names = ['../private.txt', 'ignored.txt', '.env', '@ui/../private.txt', '../.git/config'];
  const project = repo({
    ...settings({ site: { namespaces: { ui: 'src' } } }),
    '.gitignore': 'ignored.txt\n',
    'private.txt': 'private',
    'src/ignored.txt': 'private',
    'src/.env': 'private',
    'src/open.txt': 'open',
    'src/a.scss': [
      ...names.flatMap((name) => [`{% include '${name}' %}`, `{{ source('${name}') }}`, `{{> "${name}"}}`]),
      `{{ source('open.txt') }}`,
      `{% set o = {} %}[{{ o.constructor }}{{ o['__proto__'] }}{{ attribute('', 'constructor') }}{{ constructor }}]`,
      '[{{{constructor.name}}}{{lookup this "__proto__"}}]',
    ]
      .map((markup, index) => section(`a.${index + 1}`, markup))
      .join(''),
  });
  expect(site(project).previews).toEqual([...Array(names.length * 3).fill(NOTICE), 'open', '[]', '[]']);
});

it("takes a project's helpers from a plugin", () => {
  const project = folder({
    ...settings(),
    'src/a.scss': section('a.1', '{{#loud}}a{{/loud}}{{> rule}}') + section('a.2', `{{ 'b'|loud }}`),
    'plugin.mjs': `export default {
      handlebars(Handlebars) {
        Handlebars.registerHelper('loud', function (options) { return options.fn(this).toUpperCase(); });
        Handlebars.registerPartial('rule', '<hr>');
      },
      twig: (Twig) => Twig.extendFilter('loud', (text) => text.toUpperCase()),
    };`,
  });
  expect(site(project, '--plugin', 'plugin.mjs')).toEqual({ previews: ['A<hr>', 'B'], warnings: [] });
});
