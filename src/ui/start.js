// The first script of the page. It is written in ECMAScript 5, so that a browser too old for the app can run it.
// It chooses the message of index.html if the app cannot start, and otherwise fetches the page's files side by side.
;(function () {
  function hasModuleWorkers() {
    var isRead = false
    try {
      // The address is not valid, so no worker starts. A browser that knows the option reads it first.
      new Worker('http://[', {
        get type() {
          isRead = true
          return 'module'
        },
      })
    } catch (error) {
      void error
    }
    return isRead
  }

  function isRecentEnough() {
    return (
      Array.prototype.toSorted &&
      CSS.supports('selector(:has(a))') &&
      CSS.supports('color: color-mix(in srgb, red, red)')
    )
  }

  function findProblem() {
    if (location.protocol === 'file:') return 'file'
    if (!isRecentEnough()) return 'old'
    if (self.origin === 'null') return 'sandbox'
    return hasModuleWorkers() ? undefined : 'workers'
  }

  function report(problem) {
    document.documentElement.setAttribute('data-problem', problem)
  }

  function preload(file) {
    var link = document.createElement('link')
    link.rel = 'modulepreload'
    link.crossOrigin = ''
    link.href = file
    return document.head.appendChild(link)
  }

  var problem = findProblem()
  if (problem) return report(problem)

  addEventListener(
    'error',
    function (event) {
      if (event.target === window || event.target.tagName === 'SCRIPT') report('script')
    },
    true,
  )

  // A browser finds an import only after it has fetched the file that holds it, at a round trip for each step.
  var route = JSON.parse(document.currentScript.dataset.routes).find(function (one) {
    return new RegExp(one[0]).test(location.hash)
  })
  var plotly = route[1].find(function (file) {
    return /plotly/.test(file)
  })
  var files = route[1].filter(function (file) {
    return file !== plotly
  })
  var arrived = 0
  files.forEach(function (file) {
    // Plotly is as large as all the rest, and the controls and numbers do not need it. It is asked for when half
    // of the other files have arrived, so that they come first and the line is never idle.
    preload(file).onload = function () {
      if (++arrived === Math.ceil(files.length / 2) && plotly) preload(plotly)
    }
  })
})()
