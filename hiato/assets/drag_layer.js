// Draws a figure during a drag as a few SVG paths, in the frame that Plotly last drew. That takes a
// fraction of a millisecond, where Plotly takes tens. It knows lines, bands, bars, points and rules.
(function (hiato) {
  "use strict";

  const SVG = "http://www.w3.org/2000/svg";
  const SPARE = 0.02; // of the axis, kept beyond a line that pushes it
  const DASHES = { dot: [1, 1], dash: [3, 3], dashdot: [3, 1, 1, 1] }; // Plotly's, in line widths
  const POINT = /([-\d.]+),([-\d.]+)/g;
  const ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };

  const longest = (axis) => Math.max(0, ...(axis.ticktext ?? []).map((text) => text.length));
  const isKnown = ({ type, mode, marker }) =>
    type === "bar" || (["lines", "markers", "text"].includes(mode) && !marker?.symbol);

  function frameOf(plot) {
    const area = plot.querySelector(".nsewdrag");
    if (!area) return null;
    const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => +area.getAttribute(name));
    const { xaxis, yaxis, font } = plot.layout;
    return { left, top, width, height, x: [...xaxis.range], y: [...yaxis.range], font, names: longest(yaxis) };
  }

  // Each bar's two ends. Those without a base are stacked, apart on each side of zero.
  function barEnds(data, values, stacked) {
    const reached = {};
    return data.map((trace) =>
      trace.type !== "bar" ? [] : trace[values].map((value, k) => {
        const side = `${trace[values === "x" ? "y" : "x"][k]} ${value < 0}`;
        const from = trace.base?.[k] ?? ((stacked && reached[side]) || 0);
        return [from, (reached[side] = from + value)];
      }),
    );
  }

  // The axis holds still, and gives way only to what would leave it.
  function widened([low, high], numbers) {
    const [least, most, spare] = [Math.min(...numbers), Math.max(...numbers), SPARE * (high - low)];
    return [Math.min(low, least && least - spare), Math.max(high, most && most + spare)];
  }

  // As Plotly spaces them.
  function ticks([low, high], length, apart) {
    const rough = (high - low) / (Math.min(Math.max(length / apart, 4), 9) + 1);
    const base = 10 ** Math.floor(Math.log10(rough));
    const step = base * [2, 5, 10].find((times) => times * base > rough || times === 10);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
  }

  const filled = (kind, d, fill) => ({ class: kind, d, fill });
  const written = (kind, text, x, y, fill) => ({ class: kind, text, x, y, fill });

  function stroked(kind, d, { color, width, dash }) {
    const dashes = DASHES[dash]?.map((length) => length * Math.max(width, 3)).join() ?? "none";
    return { class: kind, d, stroke: color, "stroke-width": width, "stroke-dasharray": dashes };
  }

  function line({ x: across, y: up, line: { shape } }, x, y) {
    const steps = up.map((value, k) => {
      if (value === null) return "";
      if ((up[k - 1] ?? null) === null) return `M${x(across[k])},${y(value)}`;
      if (shape !== "hvh") return `L${x(across[k])},${y(value)}`;
      return `H${x((across[k] + across[k - 1]) / 2)}V${y(value)}H${x(across[k])}`;
    });
    return steps.join("");
  }

  function scatter(trace, before, x, y) {
    if (trace.fill) {
      const edge = (one) => one.y.flatMap((value, k) => (value === null ? [] : `${x(one.x[k])},${y(value)}`));
      return filled("band", `M${[...edge(trace), ...edge(before).toReversed()].join("L")}Z`, trace.fillcolor);
    }
    if (trace.mode === "lines") return trace.line.width ? stroked("js-line", line(trace, x, y), trace.line) : [];
    const known = [...trace.x.keys()].filter((k) => trace.x[k] !== null && trace.y[k] !== null);
    if (trace.text) return known.map((k) => written("figure", trace.text[k], x(trace.x[k]) + 1, y(trace.y[k]), trace.textfont.color));
    const dots = known.map((k) => `M${x(trace.x[k])},${y(trace.y[k])}h0`).join("");
    return stroked("points", dots, { color: trace.marker.color, width: trace.marker.size });
  }

  function bars(trace, ends, gap, x, y) {
    const [half, paths] = [(trace.width ?? 1 - gap) / 2, {}];
    ends.forEach(([from, to], k) => {
      const colour = Array.isArray(trace.marker.color) ? trace.marker.color[k] : trace.marker.color;
      paths[colour] ??= "";
      paths[colour] += trace.orientation
        ? `M${x(from)},${y(trace.y[k] - half)}H${x(to)}V${y(trace.y[k] + half)}H${x(from)}Z`
        : `M${x(trace.x[k] - half)},${y(from)}V${y(to)}H${x(trace.x[k] + half)}V${y(from)}Z`;
    });
    return Object.entries(paths).map(([colour, d]) => filled("bars", d, colour));
  }

  function shape(one, { left, top, width, height }, x, y) {
    if (one.path) return filled("band", one.path.replace(POINT, (_, a, b) => `${x(+a)},${y(+b)}`), one.fillcolor);
    const [x0, x1] = one.xref === "paper" ? [left, left + width] : [x(one.x0), x(one.x1)];
    const [y0, y1] = one.yref === "paper" ? [top, top + height] : [y(one.y0), y(one.y1)];
    if (one.type === "line") return stroked("rule", `M${x0},${y0}L${x1},${y1}`, one.line);
    return filled("shade", `M${x0},${y0}H${x1}V${y1}H${x0}Z`, one.fillcolor);
  }

  function axes(frame, layout, sideways, x, y) {
    const { left, top, width, height, font } = frame;
    const at = sideways ? ticks(frame.x, width, 80) : ticks(frame.y, height, 40);
    const rule = (value) => (sideways ? `M${x(value)},${top}v${height}` : `M${left},${y(value)}h${width}`);
    const { gridcolor, zerolinecolor, tickvals = at, ticktext = at.map(hiato.tick) } = layout.yaxis;
    const grid = [
      stroked("grid-lines", at.filter(Boolean).map(rule).join(""), { color: gridcolor, width: 1 }),
      stroked("grid-lines", at.includes(0) ? rule(0) : "", { color: zerolinecolor, width: 1 }),
    ];
    const beside = tickvals.map((value, k) => written("beside", ticktext[k], left - 5, y(value), font.color));
    const under = (value) => written("under", hiato.tick(value), x(value), top + height + 5 + 0.65 * font.size, font.color);
    return [grid, [...beside, ...(sideways ? at.map(under) : [])]];
  }

  // Text is as Plotly takes it: escaped, and bold from a <b> on.
  function writeText(node, text) {
    const [plain, bold] = text.split(/<\/?b>/).map((part) => part.replace(/&\w+;/g, (entity) => ENTITIES[entity]));
    if (!bold) return hiato.write(node, plain);
    if (!node.lastElementChild) node.replaceChildren("", document.createElementNS(SVG, "tspan"));
    if (node.firstChild.data !== plain) node.firstChild.data = plain;
    hiato.write(node.lastChild, bold);
  }

  // Only what has changed is touched, so that only that is painted again.
  function place(layer, parts) {
    while (layer.children.length > parts.length) layer.lastChild.remove();
    parts.forEach((part, i) => {
      let node = layer.children[i];
      if (node?.drawn.class !== part.class) {
        const fresh = Object.assign(document.createElementNS(SVG, "d" in part ? "path" : "text"), { drawn: {} });
        if (node) node.replaceWith(fresh);
        else layer.append(fresh);
        node = fresh;
      }
      for (const name in part) {
        if (part[name] === node.drawn[name]) continue;
        if (name === "text") writeText(node, part.text);
        else node.setAttribute(name, part[name]);
      }
      node.drawn = part;
    });
  }

  // False where only Plotly will do: there is no frame yet, or the figure needs another.
  function drawOver(plot, { data, layout }) {
    const frame = (plot.frame ??= frameOf(plot));
    if (!frame || !data.length || !data.every(isKnown) || layout.barmode === "group") return false;
    const [sideways, shapes] = [Boolean(data[0].orientation), layout.shapes ?? []];
    const values = sideways ? "x" : "y";
    const outside = (trace) => trace.x.some((value) => value < frame.x[0] || value > frame.x[1]);
    const moved = () => `${layout.xaxis.range ?? frame.x}` !== `${frame.x}` || data.some(outside);
    if (sideways ? longest(layout.yaxis) > frame.names + 1 : moved()) return false;
    if (sideways) frame.y = layout.yaxis.range;

    const ends = barEnds(data, values, layout.barmode === "relative");
    const levels = shapes.flatMap(({ path, yref, y0 }) =>
      path ? [...path.matchAll(POINT)].map((found) => +found[2]) : yref === "paper" ? [] : y0,
    );
    const drawn = data.flatMap((trace, i) => (trace.type === "bar" ? ends[i].flat() : trace[values]));
    frame[values] = widened(frame[values], [...drawn, ...levels].filter(Number.isFinite));

    const scale = ([low, high], start, length) => (value) => Math.round(100 * (start + (length * (value - low)) / (high - low))) / 100;
    const [x, y] = [scale(frame.x, frame.left, frame.width), scale(frame.y, frame.top + frame.height, -frame.height)];
    const [grid, labels] = axes(frame, layout, sideways, x, y);
    const layered = (below) => shapes.filter((one) => (one.layer === "below") === below).map((one) => shape(one, frame, x, y));
    if (!plot.layer) {
      plot.layer = plot.appendChild(document.createElementNS(SVG, "svg"));
      plot.layer.classList.add("drag-layer");
      plot.layer.style.font = `${frame.font.size}px ${frame.font.family}`;
      plot.dataset.dragged = values;
    }
    place(plot.layer, [
      ...layered(true),
      ...grid,
      ...data.flatMap((trace, i) => bars(trace, ends[i], layout.bargap, x, y)),
      ...data.flatMap((trace, i) => (trace.type === "bar" ? [] : scatter(trace, data[i - 1], x, y))),
      ...layered(false),
      ...labels,
    ]);
    hiato.writeEnds(plot, layout.meta, frame.y);
    return true;
  }

  function clearLayer(plot) {
    plot.layer?.remove();
    plot.layer = plot.frame = null;
    delete plot.dataset.dragged;
  }

  Object.assign(hiato, { drawOver, clearLayer });
})((window.hiato ??= {}));
