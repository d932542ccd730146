/** How esbuild prints a module that runs on demand, as every CommonJS one does. */
const wrappedModule = /^(var \w+ = __(?:commonJS|esm)\(\{\n {2}".*")(\(.*\) \{[^]*?\n {2}\})(?=\n\}\);$)/gm;

/**
 * Node's compile cache keeps only what V8 compiles as it loads a file. A function in parentheses is such, so this
 * spares each start compiling those modules' bodies.
 */
export const withEagerModules = (code: string): string => code.replace(wrappedModule, '$1: (function$2)');
