// Lines and bars. The build leaves out more of Plotly; see scripts/plugins/slim-plotly.js.
import bar from 'plotly.js/lib/bar'
import Plotly from 'plotly.js/lib/core'

Plotly.register([bar])

export default Plotly
