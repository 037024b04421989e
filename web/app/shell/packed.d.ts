/** A file as gzip in base 85. vite.bundle.config.ts supplies it. */
declare module '*?packed' {
  const text: string;
  export default text;
}
