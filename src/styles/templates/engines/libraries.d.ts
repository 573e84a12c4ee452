// The builds that need no Node.js.
declare module 'handlebars/dist/handlebars.js' {
  export { default } from 'handlebars';
}

declare module 'twig/src/twig.js' {
  // biome-ignore lint/suspicious/noExplicitAny: the package has no types, and its internals none anywhere
  export type Untyped = any;
  const twig: Untyped;
  export default twig;
}
