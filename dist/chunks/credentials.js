const SECRET_PART = /passw|passphrase|passcode|secret|token|credential|(?:api|access|private|auth)key/i;
const SECRET_WORD = /^(?:key|\w*(?<!by|com)pass|\w*pwd|pw|psk|pin|otp|auth|authorization|bearer|jwt|hmac|salt|pepper|seed|cred|cookie|signature|sig|dsn|webhook|mnemonic)s?$/i;
const MEASURE_WORD = /^(?:min|max|minimum|maximum|length|len|size|count|limit|bit|byte|digit|round|cost|attempt|retries|ttl|timeout|age|lifetime|expiry|expire|expiration|interval|ms|second|minute|hour|day|week|month|year|per)s?$/i;
const KNOWN_SHAPE = new RegExp([
	/(?<=:\/\/)[^\s:/@]{0,200}:[^\s@/]{1,200}(?=@)|(?<=\w:)[^\s:@/]{1,200}(?=@(?:tcp|unix)\()/,
	/-----BEGIN [A-Z ]{1,40}-----[^"'`]*/,
	/\b(?:Bearer|Basic) [\w+/=.~-]{8,}/,
	/\b(?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|gl(?:pat|rt|dt)-|xox[a-z]-|xapp-|shp(?:at|ss)_|dop_v1_)[\w-]{4,}/,
	/\b(?:sk-|npm_|pypi-|hf_|SG\.|ya29\.|AIza|eyJ)[\w.-]{16,}|\bA[KS]IA[A-Z\d]{16}/
].map(({ source }) => source).join("|"), "g");
const LONG_RUN = /(?<![\w+/-]|;base64,)[\w+/-]{20,}/g;
const LONG_TEXT = /(?<=["'`])[^\s"'`]{20,}(?=["'`])/g;
const WORD_IN_NAME = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
function looksLikeCredential(code) {
	const hasText = /["'`]/.test(code);
	const isSecretName = (name) => {
		const words = name.match(WORD_IN_NAME) ?? [];
		if (!hasText && words.some((word) => MEASURE_WORD.test(word))) return false;
		return SECRET_PART.test(name) || words.some((word) => SECRET_WORD.test(word));
	};
	const isRandomText = (text) => isRandom(text.replace(/[^A-Za-z\d]/g, ""));
	return (code.match(/[\w-]+/g) ?? []).some(isSecretName) || (code.match(LONG_TEXT) ?? []).some(isRandomText) || withoutCredentials(code) !== code;
}
function withoutCredentials(text) {
	return text.replace(KNOWN_SHAPE, "…").replace(LONG_RUN, (run) => isRandom(run) ? "…" : run);
}
function isRandom(run) {
	const switches = run.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d|[A-Z][a-z])|\d(?=[A-Za-z])/g)?.length ?? 0;
	const numbers = run.match(/\d+/g)?.length ?? 0;
	return switches > run.length / (numbers >= 2 ? 6 : 3.5);
}
Object.defineProperty(exports, "looksLikeCredential", {
	enumerable: true,
	get: function() {
		return looksLikeCredential;
	}
});
Object.defineProperty(exports, "withoutCredentials", {
	enumerable: true,
	get: function() {
		return withoutCredentials;
	}
});
