import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { PassThrough } from 'node:stream'
import { test } from 'node:test'
import { setImmediate as tick } from 'node:timers/promises'
import SMTPConnection from 'nodemailer/lib/smtp-connection'
import { BodyStream } from '../../build/delivery/smtp/body.js'
import { createMessage } from '../../build/mail/message.js'
import { filePart } from '../../build/mail/mime.js'
import { textPiece } from '../../build/mail/piece.js'
import { startSmtp } from '../support/smtp.js'

const envelope = { from: 'ci@example.test', to: ['a@example.test'] }
const file = (size) => filePart({ filename: 'a.bin', contentType: 'application/pdf', content: randomBytes(size) })
const messageOf = (pieces) => createMessage({ messageId: '<a@example.test>', envelope, parts: [] }, pieces)

test('files of any size arrive in order, between text whose leading dots are escaped', async (t) => {
  const smtp = await startSmtp(t, { authOptional: true })
  const connection = new SMTPConnection({ host: '127.0.0.1', port: smtp.port, ignoreTLS: true })
  t.after(() => connection.close())
  await new Promise((resolve) => connection.connect(resolve))
  const dots = textPiece('.\r\n..two\r\n')
  const oneSlice = 3360 * 57
  const sizes = [0, 1, 57, oneSlice, oneSlice + 1, 2_000_000]
  const message = messageOf([textPiece('Subject: Dots\r\n\r\n'), ...sizes.flatMap((size) => [...file(size), dots])])
  await new Promise((resolve, reject) =>
    connection.send({ ...envelope }, new BodyStream(message), (error) => (error ? reject(error) : resolve())),
  )
  assert.ok(smtp.messages[0].bytes.equals(message.bytes))
})

test('a large file does not end before its reader has taken it', async () => {
  const body = new BodyStream(messageOf(file(5_000_000)))
  const stalled = body.pipe(new PassThrough())
  await tick()
  assert.equal(body.readableEnded, false)
  assert.ok(stalled.readableLength < 1_000_000)
})
