/** Where a job asks for an OpenID Connect (OIDC) token that proves which workflow it runs. */
export interface IdTokenIssuer {
  url: string
  requestToken: string
}

/** The runner sets these variables only for a job with the permission `id-token: write`. */
export function idTokenIssuerFrom(variables: Record<string, string | undefined>): IdTokenIssuer | undefined {
  const { ACTIONS_ID_TOKEN_REQUEST_URL: url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: requestToken } = variables
  return url && URL.canParse(url) && requestToken ? { url, requestToken } : undefined
}
