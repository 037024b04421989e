/** What we use of Eleventy, which has no types of its own. */

export interface Page {
  inputPath: string;
}

export interface Rendered {
  page: Page;
  content: string;
}

export interface Config {
  setLibrary(extension: string, library: unknown): void;
  addPlugin(plugin: unknown, options: object): void;
  addGlobalData(name: string, value: unknown): void;
  addTemplate(name: string, template: unknown): void;
  addTransform(name: string, transform: (this: { page: Page }, content: string) => string): void;
}
