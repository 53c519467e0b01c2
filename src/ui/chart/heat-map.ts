// Few charts are heat maps, so this part of Plotly loads only for them.
import heatmap from 'plotly.js/lib/heatmap'
// @ts-expect-error -- Plotly has no types for its components
import colorbar from 'plotly.js/src/components/colorbar'
import Plotly from './plotly'

Plotly.register([colorbar, heatmap])

export default Plotly
