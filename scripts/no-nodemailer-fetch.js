// Stands in for nodemailer's HTTP client in the bundle, which would load node:http and node:https on every run.
// nodemailer uses it for a part that is given as a URL. Inkpost gives it only bytes.
export default function fetch() {
  throw new Error("nodemailer's HTTP client is not bundled")
}
