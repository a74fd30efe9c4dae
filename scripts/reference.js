// Makes action.yml and docs/options.md from the options table. Run it with `npm run reference`.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { stringify } from 'yaml'
import { outputTable } from '../build/options/outputs.js'
import { options } from '../build/options/table.js'

function explain({ description, choices }) {
  return choices ? `${choices.map((choice) => `\`${choice}\``).join(', ')}. ${description}` : description
}

function actionYaml() {
  const inputs = options.map(([name, spec]) => {
    const fallback = spec.actionDefault ?? spec.default
    return [name, { description: explain(spec), ...(fallback !== undefined && { default: String(fallback) }) }]
  })
  const action = {
    name: 'Inkpost',
    description: 'Send a Markdown file as a self-contained email, with its tables, images and charts inline.',
    branding: { icon: 'mail', color: 'blue' },
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(Object.entries(outputTable).map(([name, description]) => [name, { description }])),
    runs: { using: 'node24', main: 'dist/action.js' },
  }
  return `# Made from src/options/ by "npm run reference".\n${stringify(action, { lineWidth: 0 })}`
}

function optionsPage() {
  const row = ([name, spec]) => {
    const fallback = spec.actionDefault ?? spec.default
    return `| \`${name}\` | ${explain(spec)}${spec.secret ? ' **Secret.**' : ''} | ${fallback === undefined ? '' : `\`${fallback}\``} |`
  }
  const groups = [...new Set(options.map(([, spec]) => spec.group))].map((group) =>
    [
      `## ${group}`,
      '',
      '| Option | Meaning | Default |',
      '|---|---|---|',
      ...options.filter(([, spec]) => spec.group === group).map(row),
    ].join('\n'),
  )
  return `<!-- Made from src/options/ by "npm run reference". -->

# Options

Each option is an Action input (\`smtp-host\`), a flag (\`--smtp-host\`), an environment variable for the command line (\`INKPOST_SMTP_HOST\`), a key in its \`inkpost.yml\`, and a field of the library (\`smtpHost\`). A secret has no flag.

An empty value means the default, and a value that is not understood is an error. Lists take commas or newlines. Paths are relative to the root, which in the Action is the workspace.

${groups.join('\n\n')}

## Outputs

They are set when the step fails too.

| Output | Value |
|---|---|
${Object.entries(outputTable)
  .map(([name, description]) => `| \`${name}\` | ${description} |`)
  .join('\n')}
`
}

export const generated = { 'action.yml': actionYaml(), 'docs/options.md': optionsPage() }

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, content] of Object.entries(generated)) writeFileSync(path, content)
}
