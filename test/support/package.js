import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { project } from './workspace.js'

/**
 * The folder whose action.yml, package.json and dist/ the tests run. `npm test` builds one from the current source.
 * The gate sets TEST_COMMITTED_DIST to test what users get.
 */
export const packageUnderTest = process.env.TEST_COMMITTED_DIST ? project : join(project, 'build/package')

export function importLibrary() {
  return import(pathToFileURL(join(packageUnderTest, 'dist/index.js')))
}
