// The bundler resolves these: `?raw` to a file's text, `?inline` to its `data:` URL, and `?script` to a module
// bundled for the browser.
declare module '*?raw' {
  const text: string;
  export default text;
}

declare module '*?inline' {
  const url: string;
  export default url;
}

declare module '*?script' {
  const text: string;
  export default text;
}
