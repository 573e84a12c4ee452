const require_scopes = require("./scopes.js");
// src/code/syntax/declaredSoFar.ts
function ownDeclaration({ scope }, name) {
	return require_scopes.membersNamed(scope.members, name).at(-1);
}
function nearestDeclaration(scope, name) {
	return ownDeclaration(scope, name) ?? (scope.parent && nearestDeclaration(scope.parent, name));
}
function firstDeclaration({ scope, parent }, name) {
	return require_scopes.membersNamed(scope.members, name)[0] ?? (parent && firstDeclaration(parent, name));
}
Object.defineProperty(exports, "firstDeclaration", {
	enumerable: true,
	get: function() {
		return firstDeclaration;
	}
});
Object.defineProperty(exports, "nearestDeclaration", {
	enumerable: true,
	get: function() {
		return nearestDeclaration;
	}
});
Object.defineProperty(exports, "ownDeclaration", {
	enumerable: true,
	get: function() {
		return ownDeclaration;
	}
});
