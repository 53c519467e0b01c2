/** Returns whether it worked. Plain HTTP has no clipboard API, so the old command stands by. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    const focused = document.activeElement as HTMLElement | null
    const field = Object.assign(document.createElement('textarea'), {
      value: text,
      className: 'visually-hidden',
    })
    // Everything outside an open dialog is inert.
    ;(document.querySelector('dialog[open]') ?? document.body).append(field)
    field.select()
    const isCopied = document.execCommand('copy')
    field.remove()
    focused?.focus()
    return isCopied
  }
}
