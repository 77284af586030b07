/** The project's linter, as it is configured there, with this plugin's fixes and no others. */
export interface Linter {
  /** The fixed text. It is linted under the path of its file, which is not written. */
  fix(text: string, file: string): Promise<string>
}
