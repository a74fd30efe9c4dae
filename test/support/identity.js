/** Options for a mail built in test/fixtures. Yellow is the hardest accent to make readable on white. */
export const identity = {
  logo: 'logo.svg',
  accent: 'gold',
  footer: 'Example Ltd, 1 Example Street\n\n[Unsubscribe](https://example.com/leave)',
}
