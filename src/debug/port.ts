/** All that this folder knows of a debugger: the Debug Adapter Protocol's requests, and what the adapter says it can do. */
export interface Adapter {
  /** Resolves to the body of the response, and rejects if the adapter refuses. */
  request(command: string, args: object): Promise<unknown>;
  /** The session's type. It only chooses what is tried first: any adapter works without being known. */
  type: string;
  capabilities: {
    supportsClipboardContext?: boolean;
    supportsReadMemoryRequest?: boolean;
  };
}

/** As the protocol has it. */
export interface Variable {
  name: string;
  value: string;
  type?: string;
  evaluateName?: string;
  variablesReference: number;
  indexedVariables?: number;
  memoryReference?: string;
  declarationLocationReference?: number;
  presentationHint?: { kind?: string; lazy?: boolean };
}

export interface Frame {
  id: number;
  /** The path of its source, which tells its language. */
  source?: string;
  /** The line that is about to run. */
  line?: number;
}

export type Language = 'javascript' | 'python' | 'native' | 'java' | 'go' | 'ruby' | 'dotnet';

const LANGUAGES: [Language, extensions: RegExp, types: RegExp][] = [
  ['javascript', /\.([cm]?[jt]sx?|vue|svelte)$/i, /node|chrome|edge|extensionHost|deno|bun/i],
  ['python', /\.(pyw?$|ipynb(#|$))/i, /python|debugpy|jupyter/i],
  ['native', /\.(c|cc|cpp|cxx|h|hh|hpp|rs)$/i, /lldb|gdb|cpp/i],
  ['java', /\.(java|kts?|scala)$/i, /java|kotlin/i],
  ['go', /\.go$/i, /^(go|dlv|delve)$/i],
  ['ruby', /\.rb$/i, /rdbg|ruby/i],
  ['dotnet', /\.(cs|fs|vb)$/i, /clr|dotnet|mono|unity/i],
];

export function languageOf({ type }: Adapter, { source = '' }: Frame): Language | undefined {
  const bySource = LANGUAGES.find(([, extensions]) => extensions.test(source));
  return (bySource ?? LANGUAGES.find(([, , types]) => types.test(type)))?.[0];
}
