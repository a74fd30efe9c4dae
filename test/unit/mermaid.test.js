import assert from 'node:assert/strict'
import { test } from 'node:test'
import { classes } from '../../build/charts/mermaid/classes.js'
import { drawMermaid } from '../../build/charts/mermaid/draw-diagram.js'
import { entities } from '../../build/charts/mermaid/entities.js'
import { flowchart } from '../../build/charts/mermaid/flowchart.js'
import { sequence } from '../../build/charts/mermaid/sequence.js'
import { state } from '../../build/charts/mermaid/state.js'
import { xychart } from '../../build/charts/mermaid/xychart.js'
import { readHtml } from '../support/mail.js'

const edges = '.edge, .message, .class-relationship, .er-relationship'

// Each is valid Mermaid that the renderer, given it directly, draws wrongly or not at all.
const cases = [
  [flowchart, 'graph TD;\nA-->B; B---C\nC-.->D\nD==>E', ['A', 'B', 'C', 'D', 'E'], 4],
  [
    flowchart,
    'graph\nA-->B\nB["Say (hi) [x]"] -- yes --> C{"a #quot;b#quot;"}',
    ['A', 'Say (hi) [x]', 'a "b"', 'yes'],
    2,
  ],
  [
    flowchart,
    'flowchart LR\nÄpfel--text-->api.v1 & ox\nox ---> old\nold --o K@{ shape: rect, label: "Hello" }\nclick ox "https://example.test"',
    ['Äpfel', 'api.v1', 'ox', 'old', 'Hello', 'text', 'text'],
    4,
  ],
  [
    sequence,
    'sequenceDiagram\nautonumber\nbox Team\nparticipant A as Alice\nend\nA->>+B: hi\nB-->>- A: yo',
    ['Alice', 'B', '1. hi', '2. yo'],
    2,
  ],
  [state, 'stateDiagram-v2\nAlone\nIdle:::quiet-->Busy: go', ['Alone', 'Idle', 'Busy', 'go'], 1],
  [classes, 'classDiagram\nAnimal<|--Duck\n<<interface>> Animal', ['<<interface>>', 'Animal', 'Duck'], 1],
  [entities, 'erDiagram\nA||--o{B : has\nC }o--|| B : uses', ['A', 'B', 'C', 'has', 'uses'], 2],
]

for (const [dialect, source, labels, edgeCount] of cases) {
  test(`every label and edge is drawn: ${JSON.stringify(source)}`, () => {
    const drawn = readHtml(drawMermaid(dialect(source.split('\n')).lines.join('\n')))
    assert.deepEqual(drawn.texts('text').filter(Boolean).sort(), labels.toSorted())
    assert.equal(drawn.all(edges).length, edgeCount)
  })
}

test('an xychart keeps a named series, and loses the quotes of its labels', () => {
  assert.deepEqual(xychart(['xychart', 'title Sales', 'x-axis ["Jan 1", b]', 'bar "s" [1, 2]']).lines, [
    'xychart',
    'title "Sales"',
    'x-axis  [Jan 1, b]',
    'bar [1, 2]',
  ])
})

test('a note that cannot be drawn is kept, and a line that cannot be read is named', () => {
  assert.deepEqual(state(['stateDiagram', 'A --> B', 'note left of A', 'waits', 'end note']).notes, ['A: waits'])
  assert.deepEqual(flowchart(['graph TD', 'A[unclosed --> B']), { line: 'A[unclosed --> B' })
})
