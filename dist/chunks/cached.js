// src/text/cached.ts
function cached(store, key, make) {
	const known = store.get(key);
	if (known !== void 0 || store.has(key)) return known;
	const value = make();
	store.set(key, value);
	return value;
}
Object.defineProperty(exports, "cached", {
	enumerable: true,
	get: function() {
		return cached;
	}
});
