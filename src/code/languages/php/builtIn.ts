import { bitFlags } from '../../syntax/forms/numbers.js';

/** PHP's own constants that settings are often made of. `E_ALL` and `LOG_USER` differ by version or system. */
export const BUILT_IN: Record<string, bigint> = {
  PHP_INT_MAX: 2n ** 63n - 1n,
  PHP_INT_MIN: -(2n ** 63n),
  ...bitFlags(
    'E_',
    'ERROR WARNING PARSE NOTICE CORE_ERROR CORE_WARNING COMPILE_ERROR COMPILE_WARNING USER_ERROR USER_WARNING USER_NOTICE STRICT RECOVERABLE_ERROR DEPRECATED USER_DEPRECATED',
  ),
  ...bitFlags(
    'JSON_',
    'HEX_TAG HEX_AMP HEX_APOS HEX_QUOT FORCE_OBJECT NUMERIC_CHECK UNESCAPED_SLASHES PRETTY_PRINT UNESCAPED_UNICODE PARTIAL_OUTPUT_ON_ERROR PRESERVE_ZERO_FRACTION',
  ),
  JSON_THROW_ON_ERROR: 1n << 22n,
  ENT_QUOTES: 3n,
};

/** Names that PHP keeps for itself. Code defines one only as a stand-in for old versions, and PHP's value wins. */
export const RESERVED = /^(?:PHP_(?:INT|FLOAT|VERSION|OS|EOL)(?:_|$)|(?:ENT|CURLOPT)_)/;
