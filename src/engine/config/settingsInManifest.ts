/** Matches a `package.json` that holds settings, and not one that only names docstrata among its dependencies. */
export const SETTINGS_IN_MANIFEST = /"docstrata"\s*:\s*\{/;
