// Stands in for undici in the bundle. @actions/core imports it for OIDC, which Inkpost never uses, and loading it
// would take longer than converting a note.
function absent() {
  throw new Error('undici is not bundled')
}

export { absent as fetch, absent as ProxyAgent }
