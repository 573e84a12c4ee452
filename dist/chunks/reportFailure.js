const require_start = require("./start.js");
const require_engine = require("./engine.js");
// src/cli/reportFailure.ts
function reportFailure(error) {
	if (error instanceof require_start.UsageError && error.diagnostics.length > 0) require_engine.reportDiagnostics(error.diagnostics);
	else if (error instanceof require_start.UsageError || error instanceof require_start.OperationError || require_start.errorCode(error)) require_engine.tell(`error: ${require_start.errorMessage(error)}`);
	else {
		require_engine.tell("this is a bug; please report it.");
		console.error(error);
	}
	return error instanceof require_start.UsageError ? 2 : 1;
}
exports.reportFailure = reportFailure;
