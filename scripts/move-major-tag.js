// Usage: node scripts/move-major-tag.js v1.2.3, in a checkout of that release.
// Points v1 on origin at the release, unless v1 is at a newer one: a backport must not downgrade users of @v1.
import { spawnSync } from 'node:child_process'

const releasePattern = /^v\d+\.\d+\.\d+$/
const compareVersions = new Intl.Collator('en', { numeric: true }).compare

function fail(message) {
  console.error(message)
  process.exit(1)
}

function git(...args) {
  const { status, stdout, stderr, error } = spawnSync('git', args, { encoding: 'utf8' })
  if (status !== 0) fail(`git ${args[0]} failed. Fix the cause and run this again.\n${error?.message ?? stderr}`)
  return stdout.trim()
}

/** Asks origin, because a workflow's checkout has only the tag that started it. */
function remoteTags() {
  const tags = new Map()
  for (const [, id, name] of git('ls-remote', '--tags', 'origin').matchAll(/^(\w+)\trefs\/tags\/([^^\s]+)/gm)) {
    // An annotated tag is listed twice: first its own object, then its commit.
    tags.set(name, { object: tags.get(name)?.object ?? id, commit: id })
  }
  return tags
}

/** The release that users of the major tag get today. A higher tag may exist whose release failed its checks. */
function currentRelease(major, tags) {
  if (!tags.has(major)) return undefined
  const releases = [...tags.keys()]
    .filter((name) => releasePattern.test(name) && name.startsWith(`${major}.`))
    .sort(compareVersions)
  // If the major tag is at no release, its version is unknown, and only the highest release is safe to move it to.
  return releases.findLast((name) => tags.get(name).commit === tags.get(major).commit) ?? releases.at(-1)
}

const [release = ''] = process.argv.slice(2)
if (!releasePattern.test(release)) fail(`The tag must look like v1.2.3, but is "${release}".`)
const [major] = release.split('.')

const tags = remoteTags()
const commit = git('rev-parse', 'HEAD')
if (tags.get(release)?.commit !== commit)
  fail(`origin has no tag ${release} at the commit that is checked out. Push the tag, and check it out.`)

const current = currentRelease(major, tags)
if (current && compareVersions(current, release) > 0) {
  console.log(`${major} was not moved, because ${current} is newer than ${release}.`)
} else {
  // The lease makes the push fail if another release has moved the tag since we read it.
  const lease = `--force-with-lease=refs/tags/${major}:${tags.get(major)?.object ?? ''}`
  git('push', lease, 'origin', `${commit}:refs/tags/${major}`)
  console.log(`${major} now points at ${release}.`)
}
