import { writeLink } from '../../../sharing/link-text'

export const handoutLink = (word: string): string => writeLink(['handout'], new Map([['lesson', word]]))
