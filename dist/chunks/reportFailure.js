const require_errors = require("./errors.js");
const require_terminal = require("./terminal.js");
// src/cli/reportFailure.ts
function reportFailure(error) {
	if (error instanceof require_errors.UsageError && error.diagnostics.length > 0) require_terminal.reportDiagnostics(error.diagnostics);
	else if (error instanceof require_errors.UsageError || error instanceof require_errors.OperationError || require_errors.errorCode(error)) require_terminal.tell(`error: ${require_errors.errorMessage(error)}`);
	else {
		require_terminal.tell("this is a bug; please report it.");
		console.error(error);
	}
	return error instanceof require_errors.UsageError ? 2 : 1;
}
exports.reportFailure = reportFailure;
