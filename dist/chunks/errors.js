// src/model/errors.ts
var UsageError = class extends Error {
	name = "UsageError";
	diagnostics;
	constructor(message, diagnostics = []) {
		super(message);
		this.diagnostics = diagnostics;
	}
};
var OperationError = class extends Error {
	name = "OperationError";
};
function errorCode(error) {
	return error?.code;
}
function errorMessage(error) {
	return error instanceof Error ? error.message : String(error);
}
var PluginError = class extends Error {
	line;
	constructor(cause, line) {
		super(errorMessage(cause));
		this.line = line;
	}
};
function blamingPlugin(line, run) {
	try {
		return run();
	} catch (error) {
		throw new PluginError(error, line);
	}
}
Object.defineProperty(exports, "OperationError", {
	enumerable: true,
	get: function() {
		return OperationError;
	}
});
Object.defineProperty(exports, "PluginError", {
	enumerable: true,
	get: function() {
		return PluginError;
	}
});
Object.defineProperty(exports, "UsageError", {
	enumerable: true,
	get: function() {
		return UsageError;
	}
});
Object.defineProperty(exports, "blamingPlugin", {
	enumerable: true,
	get: function() {
		return blamingPlugin;
	}
});
Object.defineProperty(exports, "errorCode", {
	enumerable: true,
	get: function() {
		return errorCode;
	}
});
Object.defineProperty(exports, "errorMessage", {
	enumerable: true,
	get: function() {
		return errorMessage;
	}
});
