import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'

/** Writes a Brotli and a gzip copy beside each text file. At the best quality this is too slow to do on request. */
export async function compress(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.(js|css|html)$/.test(name))
  await Promise.all(
    files.map(async (name) => {
      const path = `${folder}/${name}`
      const text = readFileSync(path)
      writeFileSync(`${path}.br`, await promisify(brotliCompress)(text))
      writeFileSync(`${path}.gz`, await promisify(gzip)(text, { level: 9 }))
    }),
  )
}
