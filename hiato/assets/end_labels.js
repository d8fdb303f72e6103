// Writes each line's last value and name at its end, moved apart so that none overlaps another.
// On screen they are plain elements over the chart, which a drag moves for next to nothing; in a
// downloaded picture they are Plotly's annotations.
(function (hiato) {
  "use strict";

  const [TYPE, LEADING] = [0.86, 1.2]; // of the chart's type size; of the labels' own
  const [LEAST_EM, MOST_SHARE] = [11, 0.33];
  const ruler = document.createElement("canvas").getContext("2d");
  const widths = {};

  // The places nearest to `wanted`, in ascending order, that are `apart` and within 0 to `length`.
  // Labels that would collide form a run, centred on where its members want to be.
  function spread(wanted, apart, length) {
    const runs = [];
    const start = ({ sum, count }) =>
      Math.max(apart / 2, Math.min(sum / count - (apart * (count - 1)) / 2, length - apart * (count - 0.5)));
    for (const place of wanted) {
      const run = { sum: place, count: 1 };
      while (runs.length && start(runs.at(-1)) + apart * runs.at(-1).count > start(run)) {
        const before = runs.pop();
        [run.sum, run.count] = [run.sum + before.sum, run.count + before.count];
      }
      runs.push(run);
    }
    return runs.flatMap((run) => Array.from({ length: run.count }, (_, i) => start(run) + i * apart));
  }

  // From the top down, in pixels. The type shrinks where there is no other way to fit them all.
  function placed(meta, [low, high], height, largest, lines = 1) {
    const ends = (meta?.ends ?? []).toSorted((a, b) => b.y - a.y);
    const size = Math.min(largest, height / ends.length / LEADING);
    const wanted = ends.map(({ y }) => (height * (high - y)) / (high - low));
    return spread(wanted, lines * size * LEADING, height).map((top, i) => ({ ...ends[i], top, size }));
  }

  function widest(ends, size, family) {
    function width({ text, name }) {
      const [font, label] = [`${size}px ${family}`, `${text.replace(/\d/g, "0")} ${name}`];
      return (widths[font + label] ??= Object.assign(ruler, { font }).measureText(label).width);
    }
    return Math.max(...ends.map(width)) + size;
  }

  // The margin that they need. It has room for "Your scenario", so that a drag need not widen it.
  function endsMargin(plot, layout) {
    if (!layout.meta?.ends?.length) return 0;
    const size = TYPE * layout.font.size;
    plot.family = getComputedStyle(plot).fontFamily;
    const needed = widest(layout.meta.ends, size, plot.family);
    return Math.round(Math.min(Math.max(needed, LEAST_EM * size), MOST_SHARE * layout.width));
  }

  const child = (parent, tag) => parent.appendChild(document.createElement(tag));

  function writeEnds(plot, meta, range) {
    const { layout } = plot;
    const { t, b, r } = layout.margin;
    const [height, size, all] = [layout.height - t - b, TYPE * layout.font.size, meta?.ends ?? []];
    // A long name takes a second line where there is room, and is otherwise cut short.
    const long = all.length > 0 && widest(all, size, plot.family) > r + 1;
    const wraps = long && height > 2.5 * all.length * size * LEADING;
    const ends = placed(meta, range, height, size, wraps ? 2 : 1);
    const layer = plot.nextElementSibling ?? Object.assign(child(plot.parentNode, "div"), { className: "ends" });
    layer.classList.toggle("wraps", wraps);
    while (layer.children.length > ends.length) layer.lastChild.remove();
    ends.forEach((end, i) => {
      const label = layer.children[i] ?? child(layer, "span");
      const look = `${r} ${end.size} ${end.color} ${end.name} ${end.scenario} ${end.dimmed}`;
      if (label.text !== end.text) hiato.write(label.firstChild ?? child(label, "b"), `${end.text} `);
      if (label.look !== look) {
        hiato.write(label.children[1] ?? child(label, "span"), end.name);
        label.style = `width:${r - 3}px;font-size:${end.size}px;--colour:${end.color}`;
        label.classList.toggle("dimmed", end.dimmed);
        [label.title, label.dataset.scenario, label.top] = [end.name, end.scenario, null];
      }
      if (label.top !== t + end.top) label.style.translate = `0 calc(${t + end.top}px - 50%)`;
      Object.assign(label, { look, text: end.text, top: t + end.top });
    });
  }

  // For a picture whose plotting area is `height` tall: the annotations, and the margin for them.
  function endsAsAnnotations(layout, height, escaped) {
    const ends = placed(layout.meta, layout.yaxis.range, height, 14);
    const annotations = ends.map(({ text, name, color, top, size }) => ({
      text: `<b>${text}</b> <span>${escaped(name)}</span>`,
      font: { color, size },
      x: 1,
      y: 1 - top / height,
      xref: "paper",
      yref: "paper",
      xanchor: "left",
      yanchor: "middle",
      showarrow: false,
    }));
    return [annotations, ends.length ? widest(ends, 14, layout.font.family) : 0];
  }

  // The scenario whose line passes within a few pixels of a click.
  function scenarioAt(plot, { clientX, clientY }) {
    const box = plot.querySelector(".nsewdrag").getBoundingClientRect();
    const [[left, right], [low, high]] = [plot.layout.xaxis.range, plot.layout.yaxis.range];
    const at = left + ((clientX - box.left) / box.width) * (right - left);
    let [nearest, least] = [null, 10];
    for (const { meta, x, y } of plot.data.filter((trace) => trace.meta)) {
      const k = x.findIndex((value) => value >= at);
      if (k < 1) continue;
      const value = y[k - 1] + ((y[k] - y[k - 1]) * (at - x[k - 1])) / (x[k] - x[k - 1]);
      const distance = Math.abs(box.top + (box.height * (high - value)) / (high - low) - clientY);
      if (distance <= least) [nearest, least] = [meta, distance];
    }
    return nearest;
  }

  // A second click, or one on no line, ends the highlight.
  hiato.on("click", ".plot", (place, event) => {
    const plot = place.firstChild;
    if (!plot.data?.some((trace) => trace.meta)) return;
    const key = event.target.closest("[data-scenario]")?.dataset.scenario ?? scenarioAt(plot, event);
    const now = hiato.param("highlight");
    if (key || now) hiato.set("highlight", key === now ? null : key || null);
  });

  Object.assign(hiato, { endsMargin, writeEnds, endsAsAnnotations });
})(window.hiato);
