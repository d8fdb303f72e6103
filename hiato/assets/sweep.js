// Draws a drag without the server, from the page along the slider's whole range (see sweep.py).
// That is fetched as the pointer or the focus comes to a slider, and serves until another setting
// changes. It has only what is in sight. Slow fragments, such as fans, come in a second sweep.
(function (hiato) {
  "use strict";

  const STENCIL = 5;
  const MOST_KEPT = 24;
  const MOST_CELLS = 300; // a longer table would slow the charts in sight, so it waits for the release
  const REST_MS = 40; // a pointer that only crosses a slider asks for nothing
  const RETRY_MS = 250;
  const SLIDER = "[type=range][data-param]:not([data-param*='.'])"; // a page's own have no sweep
  const NUMBER = /\ue000(-?[\d.]+(?:e-\d+)?) (\d)(g?)([+^]?)\ue001/g;
  const sweeps = new Map(); // by key; null where there is none
  const fetching = new Set();
  const formats = {};
  let wanted = null; // the slider last pointed at
  let unseen = ""; // the places that the sweep leaves out

  function keyOf(slider, mode) {
    const others = hiato.params();
    others.delete(slider.dataset.param);
    others.sort();
    return `${mode} ${hiato.page.page} ${hiato.page.layoutKey} ${slider.dataset.param} ${others} ${unseen}`;
  }

  const sweepOf = (slider, mode) => sweeps.get(keyOf(slider, mode));
  const lacks = (mode) =>
    wanted?.matches(":hover, :focus") && sweepOf(wanted, mode) === undefined && (mode === "quick" || sweepOf(wanted, "quick")?.slow);

  async function fetchSweep(mode) {
    if (fetching.has(mode)) return;
    fetching.add(mode);
    while (lacks(mode)) {
      const [key, rest] = [keyOf(wanted, mode), hiato.pause(RETRY_MS)];
      const response = await hiato.post("sweep", { slider: wanted.dataset.param, mode, unseen }).catch(() => null);
      const sweep = response?.ok ? await response.json().catch(() => undefined) : undefined;
      if (sweep?.pending) await rest;
      else if (sweep === null || sweep?.steps) {
        sweeps.set(key, sweep);
        if (sweeps.size > MOST_KEPT) sweeps.delete(sweeps.keys().next().value);
        hiato.dragAgain();
        fetchSweep("later");
      } else break; // the drag's own requests say what is wrong
    }
    fetching.delete(mode);
  }

  function inSight(place) {
    const { top, bottom } = place.getBoundingClientRect();
    return place.closest(".panel") || (top <= innerHeight && bottom >= 0);
  }

  function prepare(slider) {
    const charted = [...document.querySelectorAll("[data-chart]")].some(inSight);
    const waits = (place) => !inSight(place) || (charted && place.getElementsByTagName("td").length > MOST_CELLS);
    const places = [...document.querySelectorAll("[data-chart], [data-region]")].filter(waits);
    unseen = places.map(({ dataset }) => dataset.chart ?? dataset.region).join(" ");
    wanted = slider.matches(SLIDER) ? slider : null;
    fetchSweep("quick");
    fetchSweep("later");
  }

  function written(_, text, decimals, atMost, mark) {
    const locale = hiato.page.language === "pt" ? "pt-BR" : "en-US";
    const format = (formats[locale + decimals + atMost + mark] ??= new Intl.NumberFormat(locale, {
      minimumFractionDigits: atMost ? 0 : decimals,
      maximumFractionDigits: decimals,
      useGrouping: !atMost || mark === ",",
    }));
    const [value, size] = [Number(text), format.format(Math.abs(text))];
    const signs = mark === "^" ? ["▼ ", "▲ "] : ["−", mark === "+" ? mark : ""];
    return /[1-9]/.test(size) ? signs[value < 0 ? 0 : 1] + size : size;
  }

  // Lagrange's polynomial through the nearest steps at which the fragment has the same shape.
  // One that has not changed is the same object as before, which `fragments.js` then skips.
  function fragmentAt(steps, packed, step) {
    const { texts, shapes, values } = packed;
    if (packed.last && texts.length === 1 && !values[0].length) return packed.last;
    let left = steps.findLastIndex((at) => at <= step);
    let right = steps[left] === step ? left : left + 1;
    const shape = shapes[left];
    for (let turn = 0; turn < 2 * STENCIL && left < right; turn++) {
      const beyond = turn % 2 ? right + 1 : left - 1;
      if (right - left + 1 < STENCIL && shapes[beyond] === shape) {
        [left, right] = [Math.min(left, beyond), Math.max(right, beyond)];
      }
    }
    const near = steps.slice(left, right + 1);
    const weights = near.map((a) => near.reduce((w, b) => (a === b ? w : (w * (step - b)) / (a - b)), 1));
    const number = (k) => Math.round(1e5 * weights.reduce((sum, w, i) => sum + w * values[left + i][k], 0)) / 1e5;
    const text = texts[shape].reduce((all, piece, k) => all + number(k - 1) + piece).replace(NUMBER, written);
    if (text !== packed.text) [packed.text, packed.last] = [text, JSON.parse(text)];
    return packed.last;
  }

  // What the server would reply for the slider's value, if its sweep is here.
  function swept(slider) {
    const quick = slider && sweepOf(slider, "quick");
    if (!quick) return null;
    const [step, fragments] = [Math.round((slider.valueAsNumber - slider.min) / slider.step), {}];
    const slow = quick.slow && sweepOf(slider, "later");
    for (const sweep of [slow, quick].filter(Boolean)) {
      for (const name in sweep.fragments) fragments[name] ??= fragmentAt(sweep.steps, sweep.fragments[name], step);
    }
    return { colour: quick.colour, fragments, whole: slow !== undefined };
  }

  // The fields of a move that must be asked for. With `slider`, a crowded server may put it off.
  function moveFields(slider) {
    if (slider !== wanted) prepare(slider);
    fetchSweep("quick");
    return { mode: "drag", unseen, ...(lacks("quick") && { slider: slider.dataset.param }) };
  }

  hiato.on("pointerover", SLIDER, (slider) => setTimeout(() => slider.matches(":hover") && prepare(slider), REST_MS));
  for (const type of ["pointerdown", "focusin", "keydown"]) hiato.on(type, "[type=range]", (slider, { repeat }) => repeat || prepare(slider));
  Object.assign(hiato, { swept, moveFields, tick: (value) => written("", value, "6", "g", ",") });
})((window.hiato ??= {}));
