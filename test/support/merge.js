export const addresses = (count) => Array.from({ length: count }, (_, index) => `reader${index}@example.test`)

export const listOf = (count) =>
  `email,n\n${addresses(count)
    .map((address, index) => `${address},${index}`)
    .join('\n')}`

/** The inputs of a merge of `list.csv` to a test server. */
export const mergeInputs = (smtp) => ({ ...smtp.inputs, to: '', markdown: '# Number {{ n }}', recipients: 'list.csv' })

export const receivedBy = (smtp) => smtp.messages.flatMap(({ to }) => to).sort()
