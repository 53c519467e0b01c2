// Math.log and Math.exp differ in the last bit between JavaScript engines, which would let one seed give
// different runs. These use only the arithmetic that IEEE 754 fixes.
export { default as exp } from '@stdlib/math-base-special-exp'
export { default as ln } from '@stdlib/math-base-special-ln'
