// src/engine/render/toModel.ts
function toModel({ pages, diagnostics }) {
	return {
		version: 1,
		pages: pages.map(({ path, title, sections }) => ({
			path,
			title,
			sections: sections.map(toModelSection)
		})),
		navigation: navigationOf(pages),
		diagnostics
	};
}
function navigationOf(pages) {
	const links = new Map([[void 0, []]]);
	for (const { path, title, parent } of pages) {
		const link = {
			label: title,
			url: path,
			links: []
		};
		links.set(path, link.links);
		links.get(parent?.path)?.push(link);
	}
	return links.get(void 0) ?? [];
}
function toModelSection(section) {
	const { id, dialect, depth, title, anchor, examples, data, layers } = section;
	const { needs: _, ...details } = section.details;
	return {
		id,
		dialect,
		depth,
		title,
		anchor,
		body: section.filled?.written ?? section.body,
		examples,
		details,
		data,
		origins: section.origins.map(toModelOrigin),
		overridden: layers.flatMap(({ applied, origin }) => applied ? [] : toModelOrigin(origin))
	};
}
function toModelOrigin({ path, line, role }) {
	return {
		path,
		line,
		role
	};
}
Object.defineProperty(exports, "toModel", {
	enumerable: true,
	get: function() {
		return toModel;
	}
});
