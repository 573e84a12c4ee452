type Severity = "error" | "warning";
/** A problem at a place in the user's files. */
export interface Diagnostic {
	severity: Severity;
	/** Relative to the project folder, with forward slashes. */
	path: string;
	line: number;
	message: string;
}
type Role = "base" | "extend-before" | "extend-after" | "replace";
/** What `build --json` prints and the library returns. Fields may be added. */
export interface Model {
	version: 1;
	pages: ModelPage[];
	diagnostics: Diagnostic[];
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
	examples: ModelExample[];
	/** The dialect's own fields, under the original tool's names. */
	data: Record<string, unknown>;
	/** The comments that make up the section. Empty for a tree node that no comment defines. */
	origins: ModelOrigin[];
	/** The comments that a Replace hides. */
	overridden: ModelOrigin[];
}
interface ModelExample {
	title: string;
	syntax: string;
	code: string;
	/** `embedded` or `isolated`. */
	type: string;
	preview: boolean;
	showCode: boolean;
	/** Every option as the author wrote it. */
	options: Record<string, unknown>;
}
interface ModelOrigin {
	path: string;
	line: number;
	role: Role;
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
type ChangeKind = "created" | "updated" | "removed";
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
}
export interface Options extends Overrides, SnapshotChoice {
	/** The project folder. Default: the current folder. */
	cwd?: string | undefined;
}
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

export {};
