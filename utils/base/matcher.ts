/** Whether a text fits the patterns that the user gave. */
export type Matcher = (text: string) => boolean
