// The smallest bundle that serves: lines, bars and heat maps.
import bar from 'plotly.js/lib/bar'
import Plotly from 'plotly.js/lib/core'
import heatmap from 'plotly.js/lib/heatmap'

Plotly.register([bar, heatmap])

export default Plotly
