import assert from 'node:assert/strict'
import { test } from 'node:test'
import { isPublicAddress, vetImageUrl } from '../../build/images/address-rules.js'
import { httpRequest } from '../../build/net/http.js'
import { proxyFor } from '../../build/net/proxy.js'
import { startHttp } from '../support/http.js'

test('private, loopback, link-local and wrapped addresses are not public', () => {
  const closed =
    '0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 168.63.129.16 169.254.169.254 172.31.0.1 192.168.0.1 224.0.0.1 :: ::1 ::ffff:127.0.0.1 ::ffff:a00:1 64:ff9b::a00:1 2002:a00:1:: fd00::1 fe80::1'
  assert.deepEqual(closed.split(' ').filter(isPublicAddress), [])
  const open = ['140.82.112.3', '172.32.0.1', '2606:50c0::153', '64:ff9b::8c52:7003']
  assert.deepEqual(open.filter(isPublicAddress), open)
})

test('a name is judged by all that it resolves to, unless image-hosts names it', async () => {
  const vet = (addresses, imageHosts = []) =>
    vetImageUrl(new URL('https://charts.test/a'), {
      imageHosts,
      resolve: async () => addresses.map((address) => ({ address })),
    })
  assert.deepEqual(await vet(['140.82.112.3']), [{ address: '140.82.112.3' }])
  await assert.rejects(vet(['140.82.112.3', '10.0.0.1']), /image-hosts does not name it/)
  await assert.rejects(vet(['10.0.0.1'], ['test', 'charts.test:8080']), /image-hosts/)
  assert.equal(await vet(['10.0.0.1'], ['Charts.test:443']), undefined)
})

test('each redirect is vetted, its vetted address is the one used, and credentials stay behind', async (t) => {
  const target = await startHttp(t, () => 'arrived')
  const first = await startHttp(t, () => ({
    status: 302,
    headers: { location: `http://elsewhere.invalid:${target.port}/` },
  }))
  const vetted = []
  const vet = async (url) => vetted.push(url.hostname) && [{ address: '127.0.0.1', family: 4 }]
  const { body } = await httpRequest(new URL(first.url), {
    headers: { authorization: 'secret' },
    proxies: {},
    seconds: 10,
    maxBytes: 99,
    vet,
  })
  assert.deepEqual(
    [String(body), vetted, target.requests[0].headers.authorization],
    ['arrived', ['127.0.0.1', 'elsewhere.invalid'], undefined],
  )
})

test('NO_PROXY exempts names, their subdomains, ports and networks', () => {
  const isProxied = (host, exempt) => Boolean(proxyFor('smtp', host, 587, { https: 'proxy.test:3128', exempt }))
  for (const exempt of ['*', 'example.test', 'other.test, .example.test', 'MAIL.example.test:587'])
    assert.equal(isProxied('mail.example.test', exempt), false, exempt)
  for (const exempt of ['', 'ample.test', 'mail.example.test:25', '10.0.0.0/8'])
    assert.equal(isProxied('mail.example.test', exempt), true, exempt)
  assert.deepEqual([isProxied('10.2.3.4', '10.0.0.0/8'), isProxied('11.2.3.4', '10.0.0.0/8')], [false, true])
})
