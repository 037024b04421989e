/** Emscripten's loader for the core, as far as runtime.ts uses it. cmake/wasm.cmake builds it. */
declare module '*/lotmaint-core.js' {
  export interface CoreSettings {
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ): object;
    onMessage(utf8: Uint8Array): void;
    onPause(resume: (stop: number) => void): void;
    /** The core's clock, in milliseconds. */
    now(): number;
    /** A number of a message, in UTF-8. */
    numeral(number: number, digits: number): Uint8Array;
    printErr(line: string): void;
  }

  export interface CoreModule {
    HEAPU8: Uint8Array;
    _malloc(bytes: number): number;
    _free(address: number): void;
    ccall(
      name: string,
      returns: null,
      types: string[],
      values: number[],
      options: { async: true },
    ): Promise<void>;
  }

  export default function createModule(settings: CoreSettings): Promise<CoreModule>;
}
