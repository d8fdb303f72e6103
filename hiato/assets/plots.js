// Draws charts with Plotly, and leaves a drag to `drag_layer.js` wherever that can draw it.
// dcc.Graph is no use here: it redraws its own, stale figure whenever an axis moves.
(function (hiato) {
  "use strict";

  // Briefings are confidential: no toolbar, and so no button that uploads a chart.
  const CONFIG = { displayModeBar: false, showSendToCloud: false };
  Plotly.setPlotConfig({ showSendToCloud: false }); // for a dcc.Graph too

  const sizes = new ResizeObserver((entries) =>
    entries.forEach(async ({ target: plot, contentRect: { width, height } }) => {
      const changed = plot.size && plot.size !== `${width} ${height}`;
      plot.size = `${width} ${height}`;
      if (!changed || !width || !plot.data) return;
      await plotted(plot, plot.data, { ...plot.layout });
      if (plot.dragged) hiato.drawOver(plot, plot.dragged);
    }),
  );

  async function paint(plot, figure, dragging) {
    plot.dragged = dragging && hiato.drawOver(plot, figure) && figure;
    const written = !plot.dragged && JSON.stringify(figure);
    if (plot.drawn === written) return;
    plot.drawn = written;
    if (!written) return;
    const { data, layout } = JSON.parse(written); // a copy, since Plotly writes in it
    await plotted(plot, data, layout);
    sizes.observe(plot);
  }

  // Type, margins and the spacing of years follow the card, which the server cannot see.
  async function plotted(plot, data, layout) {
    const size = parseFloat(getComputedStyle(plot).fontSize);
    const [width, height] = [plot.clientWidth, plot.clientHeight];
    Object.assign(layout, { width, height, font: { ...layout.font, size } });
    const written = data.some((trace) => trace.mode === "text");
    const right = Math.max(size * (written ? 3 : 1.2), hiato.endsMargin(plot, layout));
    layout.margin = { l: 3.7 * size, r: right, t: 6, b: 2 * size };
    for (const axis of [layout.xaxis, layout.yaxis]) if (axis.title) axis.title.font = { size };
    const { tick0, range } = layout.xaxis;
    if (tick0) {
      const room = (width - right - 3.7 * size) / (3 * size);
      const dtick = [1, 2, 4, 5, 10, 20].find((n) => range[1] - range[0] <= n * room) ?? 50;
      const first = dtick < 5 ? Math.floor(range[1]) : 2000;
      layout.xaxis = { ...layout.xaxis, dtick, tick0: first, tickangle: 0 };
    }
    hiato.clearLayer(plot);
    await Plotly.react(plot, data, layout, CONFIG);
    if (!plot.layer) hiato.writeEnds(plot, layout.meta, plot.layout.yaxis.range);
  }

  hiato.paint = paint;
})((window.hiato ??= {}));
