const require_start = require("./start.js");
// src/comments/languages.ts
const STAR = [["/*", "*/"]];
const QUOTES = ["\"", "'"];
const CHARACTER = "'(?:[^'\\\\\\n]|\\\\.[^'\\n]{0,8})'";
const REGEXP = "/(?<=(?:^|[=(,:;!&|?{}[]|return)[ \\t]{0,3}/)(?![/*])(?:[^/\\\\[\\n]|\\\\.|\\[(?:[^\\]\\\\\\n]|\\\\.){0,200}\\]){1,500}/";
const STYLESHEET = {
	line: ["//"],
	block: STAR,
	quotes: QUOTES,
	literal: "\\burl\\([^()\"'\\s]{0,100000}\\)"
};
const C = {
	line: ["//"],
	block: STAR,
	quotes: ["\""],
	literal: CHARACTER
};
const JVM = {
	...C,
	long: [[
		"\"\"\"",
		"\"\"\"",
		"raw"
	]]
};
const SCRIPT = {
	line: ["//"],
	block: STAR,
	quotes: QUOTES,
	long: [["`", "`"]],
	literal: REGEXP
};
const HASH = {
	line: ["#"],
	block: [],
	quotes: QUOTES
};
const TRIPLE = [["\"\"\"", "\"\"\""], ["'''", "'''"]];
const MARKUP = {
	line: [],
	block: [["<!--", "-->"]],
	quotes: []
};
const COMPONENT = {
	line: ["//"],
	block: [...STAR, ["<!--", "-->"]],
	quotes: ["\""],
	wholeLineOnly: true
};
const DASHES = {
	line: ["--"],
	block: [],
	quotes: ["\""]
};
const LISP = {
	line: [";"],
	block: [],
	quotes: ["\""]
};
const TABLE = [
	[{
		...STYLESHEET,
		wholeLineOnly: true
	}, "css"],
	[STYLESHEET, "css:pcss,postcss scss sass less stylus:styl,stylus"],
	[SCRIPT, "js:js,mjs,cjs jsx ts:ts,mts,cts tsx jsonc:jsonc,json5"],
	[C, "c:c,h cpp:cpp,cc,cxx,hpp,hh objectivec:m,mm zig d glsl wgsl solidity:sol"],
	[{
		...C,
		quotes: QUOTES
	}, "protobuf:proto"],
	[JVM, "java kotlin:kt,kts scala swift"],
	[{
		...JVM,
		quotes: QUOTES
	}, "dart groovy:groovy,gradle"],
	[{
		...C,
		long: [[
			"\"\"\"",
			"\"\"\"",
			"raw"
		], [
			"@\"",
			"\"",
			"raw"
		]]
	}, "csharp:cs"],
	[{
		...C,
		long: [[
			"`",
			"`",
			"raw"
		]]
	}, "go"],
	[{
		...C,
		quotes: [],
		long: [
			[
				"r##\"",
				"\"##",
				"raw"
			],
			[
				"r#\"",
				"\"#",
				"raw"
			],
			["\"", "\""]
		]
	}, "rust:rs,rust"],
	[{
		...C,
		line: ["//", "#"],
		quotes: QUOTES
	}, "php hcl:tf,hcl"],
	[{
		...HASH,
		long: TRIPLE
	}, "python:py,pyi toml elixir:ex,exs julia:jl graphql:graphql,gql"],
	[{
		...HASH,
		block: [["###", "###"]]
	}, "coffeescript:coffee"],
	[{
		...HASH,
		block: [["<#", "#>"]]
	}, "powershell:ps1"],
	[HASH, "ruby:rb,rake,gemfile,rakefile sh:sh,bash,zsh,fish perl:pl,pm r yaml:yml,yaml makefile:mk,makefile dockerfile cmake nix nim crystal:cr"],
	[MARKUP, "html:html,htm xml:xml,svg,xhtml markdown:md,markdown handlebars:hbs,handlebars,mustache twig:twig,njk erb"],
	[COMPONENT, "vue svelte astro"],
	[{
		...DASHES,
		block: STAR,
		quotes: QUOTES
	}, "sql"],
	[{
		...DASHES,
		block: [["--[[", "]]"]],
		quotes: QUOTES
	}, "lua"],
	[{
		...DASHES,
		block: [["{-", "-}"]]
	}, "haskell:hs elm"],
	[DASHES, "ada:adb,ads vhdl:vhd,vhdl"],
	[LISP, "lisp:lisp,el scheme:scm,rkt clojure:clj,cljs asm:asm,s ini"],
	[{
		line: ["%"],
		block: [],
		quotes: []
	}, "erlang:erl,hrl latex:tex"],
	[{
		line: [],
		block: [["(*", "*)"]],
		quotes: ["\""]
	}, "ocaml:ml,mli"]
];
const BY_EXTENSION = new Map(TABLE.flatMap(([syntax, names]) => names.split(" ").flatMap((entry) => {
	const [name = "", extensions = name] = entry.split(":");
	const language = {
		...syntax,
		name
	};
	return extensions.split(",").map((extension) => [extension, language]);
})));
const STYLESHEETS = [
	"css",
	"scss",
	"sass",
	"less",
	"stylus"
];
function languageOf(path) {
	return BY_EXTENSION.get(require_start.extensionOf(path) || require_start.nameOf(path).toLowerCase());
}
function isStylesheet(path) {
	return path.includes(".") && STYLESHEETS.includes(languageOf(path)?.name ?? "");
}
const STYLESHEET_SUFFIXES = [...BY_EXTENSION].flatMap(([extension, { name }]) => STYLESHEETS.includes(name) ? `.${extension}` : []);
Object.defineProperty(exports, "STYLESHEET_SUFFIXES", {
	enumerable: true,
	get: function() {
		return STYLESHEET_SUFFIXES;
	}
});
Object.defineProperty(exports, "isStylesheet", {
	enumerable: true,
	get: function() {
		return isStylesheet;
	}
});
Object.defineProperty(exports, "languageOf", {
	enumerable: true,
	get: function() {
		return languageOf;
	}
});
