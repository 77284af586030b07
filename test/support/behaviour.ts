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

/** What a program passes to `log`, which of `trackImports` it loads, and the error that ends it. It may import `modules`, which are texts by file name. */
export async function behaviourOf(
  code,
  { compilerOptions, filename = 'case.ts', modules = {}, trackImports = [] } = {},
) {
  const events = []
  const loaded = new Map()
  const globals = {
    h: (tag, props, ...children) => ({ children, props, tag }),
    log: (...values) => events.push(JSON.stringify(values, withSortedKeys)),
    require(name) {
      if (trackImports.includes(name)) events.push(`loads ${name}`)
      const file = `${name.replace(/^\.\/|\.js$/g, '')}.ts`
      return file in modules ? (loaded.get(file) ?? load(modules[file], file)) : { default: name }
    },
  }
  const context = vm.createContext(globals)
  function load(text, fileName) {
    const { outputText } = ts.transpileModule(text, {
      compilerOptions: optionsWith(compilerOptions),
      fileName,
    })
    loaded.set(fileName, (globals.exports = {}))
    // Only the first file runs as a script, whose variables are global.
    const script = fileName === filename ? outputText : `(exports => {${outputText}\n})(exports)`
    vm.runInContext(script, context, { timeout: 5000 })
    globals.exports = loaded.get(filename)
    return loaded.get(fileName)
  }
  try {
    load(code, filename)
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
