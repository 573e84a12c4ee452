// What looks like a credential. A wrong yes only makes a message say less, so these tests lean that way.

/** Stands in a message for what it may not show. */
export const HIDDEN = '…';

/** These count anywhere in a name, as in `PGPASSWORD`. */
const SECRET_PART = /passw|passphrase|passcode|secret|token|credential|(?:api|access|private|auth)key/i;
/** These count only as a word of a name, since `keyboard` and `author` are harmless. `DBPASS` is one word. */
const SECRET_WORD =
  /^(?:key|\w*(?<!by|com)pass|\w*pwd|pw|psk|pin|otp|auth|authorization|bearer|jwt|hmac|salt|pepper|seed|cred|cookie|signature|sig|dsn|webhook|mnemonic)s?$/i;
/** `MIN_PASSWORD_LENGTH = 8` is about a credential, and is none. */
const MEASURE_WORD =
  /^(?:min|max|minimum|maximum|length|len|size|count|limit|bit|byte|digit|round|cost|attempt|retries|ttl|timeout|age|lifetime|expiry|expire|expiration|interval|ms|second|minute|hour|day|week|month|year|per)s?$/i;

const KNOWN_SHAPE = new RegExp(
  [
    // A password in an address, also without a scheme, as in Go's `app:password@tcp(db)`.
    /(?<=:\/\/)[^\s:/@]{0,200}:[^\s@/]{1,200}(?=@)|(?<=\w:)[^\s:@/]{1,200}(?=@(?:tcp|unix)\()/,
    /-----BEGIN [A-Z ]{1,40}-----[^"'`]*/,
    /\b(?:Bearer|Basic) [\w+/=.~-]{8,}/,
    // The prefixes that services give their tokens, and the start of any JSON Web Token.
    /\b(?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|gl(?:pat|rt|dt)-|xox[a-z]-|xapp-|shp(?:at|ss)_|dop_v1_)[\w-]{4,}/,
    /\b(?:sk-|npm_|pypi-|hf_|SG\.|ya29\.|AIza|eyJ)[\w.-]{16,}|\bA[KS]IA[A-Z\d]{16}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** The data of a picture or font is random too, but is no secret. */
const LONG_RUN = /(?<![\w+/-]|;base64,)[\w+/-]{20,}/g;
/** A generated password may also have signs in it, which only its quotes tell from code. */
const LONG_TEXT = /(?<=["'`])[^\s"'`]{20,}(?=["'`])/g;
const WORD_IN_NAME = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

/** Whether a piece of code may hold a credential, by the names in it or by the shape of a value. */
export function looksLikeCredential(code: string): boolean {
  const hasText = /["'`]/.test(code);
  const isSecretName = (name: string): boolean => {
    const words = name.match(WORD_IN_NAME) ?? [];
    if (!hasText && words.some((word) => MEASURE_WORD.test(word))) return false;
    return SECRET_PART.test(name) || words.some((word) => SECRET_WORD.test(word));
  };
  const isRandomText = (text: string): boolean => isRandom(text.replace(/[^A-Za-z\d]/g, ''));
  return (
    (code.match(/[\w-]+/g) ?? []).some(isSecretName) ||
    (code.match(LONG_TEXT) ?? []).some(isRandomText) ||
    withoutCredentials(code) !== code
  );
}

/** Any text, without the parts that have the shape of a credential. Even a name may be one, as the key of a record. */
export function withoutCredentials(text: string): string {
  return text.replace(KNOWN_SHAPE, HIDDEN).replace(LONG_RUN, (run) => (isRandom(run) ? HIDDEN : run));
}

/** A name or a path is made of words. A random string switches between capitals, small letters and digits far more often. */
function isRandom(run: string): boolean {
  const switches = run.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d|[A-Z][a-z])|\d(?=[A-Za-z])/g)?.length ?? 0;
  const numbers = run.match(/\d+/g)?.length ?? 0;
  return switches > run.length / (numbers >= 2 ? 6 : 3.5);
}
