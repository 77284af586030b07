import fs from 'node:fs'

/** The declarations of a module whose exports are fully annotated and name no imported type. */
export async function moduleTypes(fileName: string): Promise<string> {
  // Loaded late, so that starting the tests does not wait for it.
  const { default: ts } = await import('typescript')
  const text = fs.readFileSync(fileName, 'utf8')
  const options = { fileName, reportDiagnostics: true }
  const { diagnostics = [], outputText } = ts.transpileDeclaration(text, options)
  const errors = diagnostics.map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  )
  if (/^import /m.test(outputText)) errors.push('An export names an imported type.')
  if (errors.length > 0) throw new Error(`Cannot declare ${fileName}: ${errors.join(' ')}`)
  return outputText
}
