/** Whether `recipients` holds the list itself, as from a secret, and not the path of a file. */
export function isInlineList(recipients: string): boolean {
  const text = recipients.trim()
  // A path can hold an @ or start with a bracket, but it is one line and ends as a table's file does.
  if (/[\r\n]/.test(text)) return true
  return /@|^[[{]/.test(text) && !/\.(csv|tsv|tab|txt|\w*json|ya?ml|xlsx(#.*)?)$/i.test(text)
}
