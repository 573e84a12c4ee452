type Severity = "error" | "warning";
/** A problem at a place in the user's files. */
export interface Diagnostic {
	severity: Severity;
	/** Relative to the project folder, with forward slashes. */
	path: string;
	line: number;
	message: string;
}
interface Modifier {
	name: string;
	description: string;
	/** The markup in this state, where the dialect has its own way to make it. */
	markup?: string;
}
interface Parameter {
	name: string;
	type?: string;
	defaultValue?: string;
	description: string;
}
interface Variable {
	name: string;
	value: string;
	description: string;
}
interface Code {
	syntax: string;
	code: string;
}
interface Field {
	name: string;
	value: string;
}
interface Need {
	/**
	 * `own-css`: its Sass is compiled, and starts at the comment that has this line, white space aside.
	 * `global-css`: that CSS goes to all previews. `css-of` and `related`: another section's id; a related
	 * one is also shown with it. `script` and `asset`: a path from the project folder.
	 */
	kind: "own-css" | "global-css" | "css-of" | "related" | "script" | "asset";
	value: string;
	/** How the markup spells an asset. */
	written?: string;
	/** The folder or file that the settings name for a script or asset. In there it may be built, and so ignored by Git. */
	within?: string;
}
interface Details {
	/** `deprecated`, `experimental`, `work in progress`. */
	badges?: string[];
	modifiers?: Modifier[];
	parameters?: Parameter[];
	variables?: Variable[];
	colors?: Variable[];
	fonts?: Variable[];
	fields?: Field[];
	/** The source code that the comment stands above. */
	code?: Code[];
	needs?: Need[];
}
interface Example {
	title: string;
	syntax: string;
	code: string;
	/** What the author wrote, when `code` was made from it. */
	template?: string;
	/** `embedded` or `isolated`. */
	type: string;
	preview: boolean;
	showCode: boolean;
	/** Every option as the author wrote it. */
	options: Record<string, unknown>;
}
type Role = "base" | "extend-before" | "extend-after" | "replace";
/** What `build --json` prints and the library returns. Fields may be added. */
export interface Model {
	version: 1;
	pages: ModelPage[];
	/** The pages as a tree. */
	navigation: ModelLink[];
	diagnostics: Diagnostic[];
}
interface ModelLink {
	label: string;
	/** The page's path. */
	url: string;
	links: ModelLink[];
}
interface ModelPage {
	/** Relative to the output folder. */
	path: string;
	title: string;
	/** Flat, in reading order. */
	sections: ModelSection[];
}
interface ModelSection {
	id: string;
	dialect: string;
	depth: number;
	title: string;
	/** The fragment that leads to the section on its page. */
	anchor: string;
	/** Markdown as the author wrote it. */
	body: string;
	examples: Example[];
	/** Modifiers, parameters and the like, in one shape for all dialects. */
	details: Omit<Details, "needs">;
	/** The dialect's own fields, under the original tool's names. */
	data: Record<string, unknown>;
	/** The comments that make up the section. Empty for a tree node that no comment defines. */
	origins: ModelOrigin[];
	/** The comments that a Replace hides. */
	overridden: ModelOrigin[];
}
interface ModelOrigin {
	path: string;
	line: number;
	role: Role;
}
interface TagContext {
	dialect: string;
	name: string;
	/** The rest of the tag's own line. */
	line: string;
	/** The lines below it, up to the next tag. */
	contents: string;
	/** The whole comment, without comment syntax. */
	comment: string;
	/** The code after the comment, up to the next documentation comment. */
	code: string;
	file: {
		path: string;
		type: string;
		contents: string;
	};
	/** What the tag would be without this parser. */
	default(): unknown;
	/** Reads one more tag, as if the author had written it. */
	add(name: string, text: string): void;
}
type TagParser = (tag: TagContext) => unknown;
interface PluginSection {
	readonly dialect: string;
	readonly id: string;
	readonly path: string;
	title: string;
	body: string;
	/** New keys are shown on the page. */
	data: Record<string, unknown>;
}
/** Every part is optional. Results must be plain JSON data, and the same for the same input. */
interface Plugin$1 {
	/** By tag name: a parser, or parsers by file extension with `default` for the other files. */
	tags?: Record<string, TagParser | Record<string, TagParser>>;
	/** Finds tags that are not written `@name text`. */
	detectTag?(line: string): {
		name: string;
		text: string;
	} | undefined;
	/** Runs on every section that a dialect has read from a comment. */
	process?(section: PluginSection): void;
	/** Gets the site's Handlebars before it runs a template, to register helpers and partials. */
	handlebars?(handlebars: unknown): void;
	/** Gets the site's Twig.js before it runs a template, to add filters, functions and tags. */
	twig?(twig: unknown): void;
	/** For ssg-docgen, by extension: turns a file into data. */
	files?: Record<string, (text: string, file: {
		path: string;
		name: string;
		ext: string;
	}) => unknown>;
	/** For ssg-docgen, by name: gives the content of a `${name}` folder. */
	folders?: Record<string, (folder: {
		file: string;
		path: string;
		page: string;
		dir: string;
	}) => {
		title: string;
		data: unknown;
	}>;
}
/** Wrong arguments or settings. When the cause lies in a file, `diagnostics` says where. */
export declare class UsageError extends Error {
	readonly name = "UsageError";
	readonly diagnostics: Diagnostic[];
	constructor(message: string, diagnostics?: Diagnostic[]);
}
interface SnapshotChoice {
	/** Read the index instead of the working tree. */
	staged?: boolean | undefined;
	/** Read this commit instead of the working tree. */
	rev?: string | undefined;
}
interface Overrides {
	/** Folders to read, base layer first. */
	sources?: readonly string[] | undefined;
	/** The folder for the pages. */
	out?: string | undefined;
	/** Comment formats to read. */
	dialects?: readonly string[] | undefined;
	/** `breadth-first` or `nested`. */
	order?: string | undefined;
	/** Treat warnings as errors. */
	strict?: boolean | undefined;
	/** A settings file to use instead of the default ones. */
	config?: string | undefined;
	/** Plugins, or the files that export them. */
	plugins?: readonly (string | Plugin$1)[] | undefined;
	/** False to neither read nor write the cache in the Git folder. */
	cache?: boolean | undefined;
}
export interface Options extends Overrides, SnapshotChoice {
	/** The project folder. Default: the current folder. */
	cwd?: string | undefined;
}
type ChangeKind = "created" | "updated" | "removed";
export interface Generation extends Model {
	/** The text of each page, by its path in the output folder. */
	markdown: Record<string, string>;
}
export interface Result {
	/** No errors, and for `check` no stale pages. */
	ok: boolean;
	/** The pages that `build` changed, or that `check` found stale. Paths start at the project folder. */
	changes: {
		path: string;
		kind: ChangeKind;
	}[];
	diagnostics: Diagnostic[];
}
/** Reads the documentation and writes nothing. Problems in it are diagnostics; wrong options throw `UsageError`. */
export declare function generate(options?: Options): Promise<Generation>;
/** Writes the pages, unless the documentation has errors. */
export declare function build(options?: Options): Promise<Result>;
/** Compares the stored pages with the sources. */
export declare function check(options?: Options): Promise<Result>;

export {
	Plugin$1 as Plugin,
};

export {};
