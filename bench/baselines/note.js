// A mail Action at its simplest, unbundled: @actions/core, @actions/glob, showdown and nodemailer.
import { readFileSync } from 'node:fs'
import * as core from '@actions/core'
import * as glob from '@actions/glob'
import nodemailer from 'nodemailer'
import showdown from 'showdown'

const text = readFileSync(core.getInput('path'), 'utf8')
const paths = await (await glob.create(core.getInput('attachments'))).glob()
await nodemailer
  .createTransport({ host: core.getInput('smtp-host'), port: Number(core.getInput('smtp-port')) })
  .sendMail({
    from: core.getInput('from'),
    to: core.getInput('to'),
    subject: 'Note',
    text,
    html: new showdown.Converter({ tables: true }).makeHtml(text),
    attachments: paths.map((path) => ({ path })),
  })
