/** The first locale that has a collation. Given none, `Intl` would take the machine's. */
export function supportedLocaleOf(locales: Intl.LocalesArgument): string {
  // The default needs no check, which spares loading the locale data.
  if (locales === 'en-US') return locales
  return Intl.Collator.supportedLocalesOf(locales ?? [])[0] ?? 'en-US'
}
