/** Runs inside the page: times slider moves, and bare redraws of the same traces. Serialised by Playwright, so it stands alone. */
export async function installProbe() {
  const address = performance
    .getEntriesByType('resource')
    .find(({ name }) => /plotly-.*\.js$/.test(name)).name
  const Plotly = Object.values(await import(address)).find((value) => value?.react)
  const react = Plotly.react
  const draws = []
  let onDraw
  Plotly.react = (...args) => {
    const start = performance.now()
    const result = react(...args)
    draws.push({ start, end: performance.now() })
    onDraw?.()
    return result
  }
  let jobs = 0
  const post = Worker.prototype.postMessage
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.path?.[0] === 'solve') jobs += message.argumentList[0].value.length
    post.call(this, message, ...rest)
  }
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set

  /** Resolves with the ms from the input event to the end of the first redraw, and of the last, and the jobs that it sent; with undefined if it changed nothing. */
  function move(index, share) {
    const sliders = document.querySelectorAll('.panel input[type=range]')
    const slider = sliders[index % sliders.length]
    const [min, max, step, before] = [slider.min, slider.max, slider.step, slider.value].map(Number)
    setValue.call(slider, min + share * (max - min))
    if (Number(slider.value) === before)
      setValue.call(slider, before + step <= max ? before + step : before - step)
    return new Promise((resolve) => {
      jobs = 0
      const start = performance.now()
      let first
      onDraw = () => {
        const now = performance.now() - start
        first ??= now
        queueMicrotask(
          () =>
            document.querySelector('.slider-layout').dataset.state === 'current' &&
            resolve({ first, whole: now, jobs }),
        )
      }
      slider.dispatchEvent(new Event('input', { bubbles: true }))
      // Two positions may round to one value, and then nothing is drawn.
      const isIdle = () =>
        first === undefined && document.querySelector('.slider-layout').dataset.state === 'current'
      setTimeout(() => isIdle() && resolve(undefined), 1000)
    })
  }

  const bare = Object.assign(document.createElement('div'), {
    style: 'position: fixed; top: 0; pointer-events: none',
  })
  function redraw() {
    const { data, layout } = document.querySelector('.plot')
    const copy = JSON.parse(JSON.stringify({ data, layout }))
    document.body.append(bare)
    const start = performance.now()
    react(bare, copy.data, copy.layout, { displayModeBar: false })
    return performance.now() - start
  }

  const tasks = []
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' })
  /** The longest task since the last call, less the time that Plotly took in it; 0 if none reached 50 ms. */
  function longestTask() {
    const own = ({ startTime, duration }) =>
      duration -
      draws
        .filter(({ start }) => start >= startTime - 1 && start <= startTime + duration)
        .reduce((total, { start, end }) => total + end - start, 0)
    return Math.max(0, ...tasks.splice(0).map(own))
  }

  globalThis.probe = { move, redraw, pause, longestTask, forget: () => draws.splice(0) }
}
