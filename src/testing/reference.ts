const files = import.meta.glob('../models/*/reference.json', { eager: true, import: 'default' })

/** Values computed apart from this code, in high precision, for the papers' scenarios and for hard corners. */
export const referenceCases = Object.values(files).flat()
