import { generate } from 'selfsigned'

const settings = { keyType: 'ec', algorithm: 'sha256' }

const authority = await generate([{ name: 'commonName', value: 'Throwaway CA' }], {
  ...settings,
  extensions: [{ name: 'basicConstraints', cA: true, critical: true }],
})

const server = await generate([{ name: 'commonName', value: 'localhost' }], {
  ...settings,
  ca: { key: authority.private, cert: authority.cert },
  extensions: [
    {
      name: 'subjectAltName',
      altNames: [
        { type: 2, value: 'localhost' },
        { type: 7, ip: '127.0.0.1' },
      ],
    },
  ],
})

export const ca = authority.cert
export const identity = { key: server.private, cert: server.cert }

/** A host that has no DNS record. Only `startProxy` maps it, to loopback. */
export const proxiedHost = 'proxied.test'

export async function identityFor(host) {
  const { private: key, cert } = await generate([{ name: 'commonName', value: host }], {
    ...settings,
    ca: { key: authority.private, cert: authority.cert },
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 2, value: host }] }],
  })
  return { key, cert }
}
