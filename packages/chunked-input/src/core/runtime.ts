/** One of Node's modules, where the runtime has them. No bundler sees an import here, so browsers need no shim. */
export function builtinModule<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): Module } };
  return process?.getBuiltinModule?.(name);
}
