/** Any bytes as one word that a link can hold. */
export const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=+$/, '')

/** It throws if the word is not base64url. */
export const fromBase64Url = (word: string): Uint8Array =>
  Uint8Array.from(atob(word.replace(/-/g, '+').replace(/_/g, '/')), (byte) => byte.charCodeAt(0))
