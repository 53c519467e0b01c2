import { listed } from '../../../core/format'

export const nameOf = ({ name, index }: { name: string; index: number }): string =>
  name ? `the column “${name.slice(0, 40)}”` : `column ${index + 1}`
export const quoted = (texts: string[]): string =>
  listed([
    ...texts.slice(0, 4).map((text) => (text ? `“${text.slice(0, 30)}”` : 'an empty cell')),
    ...(texts.length > 4 ? ['others'] : []),
  ])
