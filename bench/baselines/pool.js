// A nodemailer pool that sends copies of a finished message, and so renders and encodes nothing.
import { readFileSync } from 'node:fs'
import nodemailer from 'nodemailer'

const { INPUT_FROM: from, 'INPUT_SMTP-HOST': host, 'INPUT_SMTP-PORT': port } = process.env
const [raw, count] = [readFileSync(process.argv[2]), Number(process.argv[3])]
const pool = nodemailer.createTransport({
  host,
  port: Number(port),
  pool: true,
  maxConnections: 3,
  maxMessages: Infinity,
})
await Promise.all(
  Array.from({ length: count }, (_, index) =>
    pool.sendMail({ envelope: { from, to: `reader${index}@example.test` }, raw }),
  ),
)
pool.close()
