// What a merge owes its recipients, worked out without the journal: a list, random edits to it, and who has had what.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'

/** Random choices that the seed alone decides. */
export function randomFrom(seed) {
  let count = 0
  const below = (limit) => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() % limit
  return { below, pick: (items) => items[below(items.length)] }
}

export const templates = {
  'mail.md':
    "# Hello {{ name }} at {{ 'now' | date: '%s%L' }}\n\n{{ email }} {% if plan == 'paid' %}{{ 'due' | t }}{% endif %}",
  'mail.fr.md': '# Bonjour {{ city }}',
  'locales/en.yml': 'due: "{amount} is due"',
  'locales/fr.yml': 'due: "{amount}"',
}

/** Everything of a row that `templates` puts in its message. */
function contentOf({ email, locale, subject, name, city, plan, amount }) {
  const read = locale === 'fr' ? [city] : [name, plan, plan === 'paid' && amount]
  return JSON.stringify([email.toLowerCase(), locale, subject, read])
}

// There are few values, so that a cell often goes back to one that it had. No message reads `date` or `note`.
const cellValues = {
  name: ['Ann', 'ann', 'Bo'],
  city: ['Oslo', 'Lyon'],
  plan: ['paid', 'free'],
  amount: ['1', '2', '3'],
  locale: ['', 'fr'],
  subject: ['', 'News'],
  date: ['Monday', 'Friday'],
  note: ['', 'x'],
}

export class List {
  rows = []
  #removed = []
  #columns = ['email', ...Object.keys(cellValues)]

  constructor(random) {
    this.random = random
    for (let count = 0; count < 4; count++) this.#add('')
  }

  #add(locale) {
    const cells = Object.entries(cellValues).map(([column, values]) => [column, this.random.pick(values)])
    const email = `reader${this.rows.length + this.#removed.length}@example.test`
    this.rows.splice(this.random.below(this.rows.length + 1), 0, { ...Object.fromEntries(cells), email, locale })
  }

  /** Makes one random edit, and returns its name. */
  edit() {
    const { rows, random } = this
    const row = random.pick(rows)
    const takeOut = () => rows.splice(rows.indexOf(row), 1)
    const setCell = (column) => () => {
      row[column] = random.pick(cellValues[column].filter((value) => value !== row[column]))
    }
    const edits = {
      'add a row': () => this.#add(''),
      'add a French row': () => this.#add('fr'),
      'remove a row': () => rows.length > 2 && this.#removed.push(...takeOut()),
      'restore a row': () => rows.push(...this.#removed.splice(0, 1)),
      'move a row': () => rows.unshift(...takeOut()),
      'reverse the columns': () => this.#columns.reverse(),
      'change the case of an address': () => {
        row.email = row.email.startsWith('r') ? row.email.toUpperCase() : row.email.toLowerCase()
      },
      ...Object.fromEntries(Object.keys(cellValues).map((column) => [`change ${column}`, setCell(column)])),
    }
    const name = random.pick(Object.keys(edits))
    edits[name]()
    return name
  }

  get csv() {
    return [this.#columns, ...this.rows.map((row) => this.#columns.map((column) => row[column]))].join('\n')
  }

  contentFor(address) {
    const row = this.rows.find(({ email }) => email.toLowerCase() === address.toLowerCase())
    assert.ok(row, `${address} is not in the list`)
    return contentOf(row)
  }
}

export class Mailboxes {
  /** The Message-ID of each content that the server took. */
  #received = new Map()
  /** Contents whose sending was cut short. Only these may be `unknown`. */
  #doubtful = new Set()

  constructor(list) {
    this.list = list
  }

  receive(delivered) {
    for (const { to, messageId } of delivered) {
      assert.equal(to.length, 1)
      const content = this.list.contentFor(to[0])
      assert.ok(!this.#received.has(content), `Sent twice: ${content}`)
      this.#received.set(content, messageId)
    }
  }

  doubt(addresses) {
    for (const address of addresses) this.#doubtful.add(this.list.contentFor(address))
  }

  /** After a kill, any message that the run still had to send may have been on its way. */
  doubtUnreached() {
    for (const content of this.list.rows.map(contentOf)) if (!this.#received.has(content)) this.#doubtful.add(content)
  }

  /** Holds a run's result against what the server took. A run with no fault must leave nobody out. */
  check({ status, recipients, diagnostics }, { hadFault }) {
    assert.deepEqual(
      recipients.map(({ address }) => address.toLowerCase()),
      this.list.rows.map(({ email }) => email.toLowerCase()),
      JSON.stringify(diagnostics),
    )
    for (const recipient of recipients) {
      const content = this.list.contentFor(recipient.address)
      if (recipient.status === 'accepted')
        assert.equal(recipient.messageId, this.#received.get(content), `Accepted with no such mail: ${content}`)
      else if (recipient.status === 'unknown')
        assert.ok(this.#doubtful.has(content), `Unknown for no reason: ${content}`)
      else {
        assert.ok(hadFault, `Not sent, with no fault: ${content} ${recipient.reply}`)
        assert.ok(!this.#received.has(content), `Received, but reported as rejected: ${content}`)
      }
    }
    const reachedEveryone = recipients.every((recipient) => recipient.status === 'accepted')
    assert.equal(status === 'sent', reachedEveryone)
    assert.equal(
      diagnostics.some(({ severity }) => severity === 'error'),
      !reachedEveryone,
    )
  }
}
