const cssUrl = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)/gi

export function urlsIn(value: string): string[] {
  return Array.from(value.matchAll(cssUrl), (match) => match[1] ?? match[2] ?? match[3] ?? '')
}

export function replaceUrls(value: string, replace: (url: string) => string): string {
  return value.replace(cssUrl, (whole, double?: string, single?: string, bare?: string) => {
    const url = double ?? single ?? bare ?? ''
    const replacement = replace(url)
    return replacement === url ? whole : `url('${replacement.replaceAll("'", '%27')}')`
  })
}
