// src/model/progress.ts
let listener;
function progress(activity) {
	listener?.(activity);
}
function onProgress(listen) {
	listener = listen;
}
Object.defineProperty(exports, "onProgress", {
	enumerable: true,
	get: function() {
		return onProgress;
	}
});
Object.defineProperty(exports, "progress", {
	enumerable: true,
	get: function() {
		return progress;
	}
});
