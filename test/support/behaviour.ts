import vm from 'node:vm'
import ts from 'typescript'

function optionsWith(more) {
  return {
    ignoreDeprecations: '6.0',
    jsx: ts.JsxEmit.React,
    jsxFactory: 'h',
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.CommonJS,
    strict: true,
    target: ts.ScriptTarget.ES2022,
    types: [],
    ...more,
  }
}

function withSortedKeys(_, value) {
  if (value === undefined) return 'undefined'
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value
  return Object.fromEntries(
    Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)),
  )
}

/** What a program passes to `log`, which of `trackImports` it loads, and the error that ends it. */
export async function behaviourOf(
  code,
  { compilerOptions, filename = 'case.ts', trackImports = [] } = {},
) {
  const events = []
  const globals = {
    exports: {},
    h: (tag, props, ...children) => ({ children, props, tag }),
    log: (...values) => events.push(JSON.stringify(values, withSortedKeys)),
    require(name) {
      if (trackImports.includes(name)) events.push(`loads ${name}`)
      return { default: name }
    },
  }
  const compiled = ts.transpileModule(code, {
    compilerOptions: optionsWith(compilerOptions),
    fileName: filename,
  })
  try {
    vm.runInNewContext(compiled.outputText, globals, { timeout: 5000 })
    await new Promise(resolve => setImmediate(resolve))
  } catch (error) {
    events.push(`throws ${error.name}: ${error.message}`)
  }
  return events
}

const libraries = new Map()

export function typeErrorsOf(code, { compilerOptions, filename = 'case.ts' } = {}) {
  const options = optionsWith({ ...compilerOptions, noEmit: true, skipLibCheck: true })
  const host = ts.createCompilerHost(options)
  const readLibrary = host.getSourceFile
  host.getSourceFile = (name, version) => {
    if (name === filename) return ts.createSourceFile(name, code, version)
    if (!libraries.has(name)) libraries.set(name, readLibrary(name, version))
    return libraries.get(name)
  }
  const program = ts.createProgram([filename], options, host)
  return program.getSemanticDiagnostics(program.getSourceFile(filename)).map(({ code }) => code)
}
