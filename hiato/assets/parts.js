// Puts a reply's parts in their places: text in slots, HTML in regions, charts in their cards.
(function (hiato) {
  "use strict";

  function write(target, text) {
    if (target.textContent === text) return;
    // Changing a text node in place spares the browser a search for styles that depend on it.
    if (text && target.childNodes.length === 1 && target.firstChild.data) target.firstChild.data = text;
    else target.textContent = text;
  }

  // The server escapes all text in a region. Focus stays where it was, if that place still exists.
  function fill(region, html) {
    if (region.filled === html) return;
    const focusable = () => [...region.querySelectorAll("input, button, select, summary, a, [tabindex]")];
    const before = document.activeElement;
    const focused = focusable().indexOf(before);
    const { value, typing, selectionStart, selectionEnd } = before; // what is being typed stays
    for (const plot of region.querySelectorAll(".js-plotly-plot")) Plotly.purge(plot);
    region.innerHTML = region.filled = html;
    hiato.mount(region);
    hiato.sync();
    const after = focusable()[Math.min(focused, focusable().length - 1)];
    after?.focus();
    if (after?.type === "text" && before.type === "text" && after.dataset.param === before.dataset.param) {
      if (typing) Object.assign(after, { value, typing });
      after.setSelectionRange(selectionStart, selectionEnd);
    }
  }

  function keyOf({ name, colour, kind, opacity = 1 }) {
    const key = Object.assign(document.createElement("span"), { className: `key ${kind}` });
    const mark = key.appendChild(document.createElement("i"));
    Object.assign(mark.style, { color: colour, opacity });
    key.append(name);
    return key;
  }

  function caption(card, part) {
    for (const name of ["title", "unit", "source"]) write(card.querySelector(`.${name}`), part[name]);
    const keys = card.querySelector(".keys");
    if (keys.filled !== JSON.stringify(part.keys)) keys.replaceChildren(...part.keys.map(keyOf));
    keys.filled = JSON.stringify(part.keys);
    const [plot, label] = [card.querySelector("[role=img]"), `${part.title}, ${part.unit}`];
    if (plot.ariaLabel !== label) plot.ariaLabel = label;
  }

  // A slow part dims while it is out of date, and says so in its place if it cannot be had.
  function status(place, part) {
    place.classList.toggle("stale", Boolean(part.later));
    if (part.later && place.answered) return;
    const working = hiato.page.words.working;
    const message = part.refusal ?? (part.pending ? `${working} ${part.pending}` : part.later && working);
    place.answered = !message;
    const holder = place.querySelector(":scope > .plot") ?? place;
    if (message) holder.dataset.message = message;
    else delete holder.dataset.message;
  }

  function places(kind, parts) {
    return [...document.querySelectorAll(`[data-${kind}]`)]
      .map((place) => [place, parts[place.dataset[kind]]])
      .filter(([place, part]) => part && (status(place, part), true));
  }

  async function show(parts, dragging) {
    for (const [region, part] of places("region", parts)) if ("html" in part) fill(region, part.html);
    // A slot may come later than its text, in a slow region.
    hiato.page.texts = { ...hiato.page.texts, ...parts };
    for (const slot of document.querySelectorAll("[data-slot]")) {
      const { text, refusal, pending } = hiato.page.texts[slot.dataset.slot] ?? {};
      if ((text ?? refusal ?? pending) !== undefined) write(slot, text ?? refusal ?? pending);
    }
    const charts = places("chart", parts).filter(([, part]) => part.title !== undefined);
    charts.forEach(([card, part]) => caption(card, part));
    for (const [card, part] of charts) await hiato.paint(card.querySelector("[role=img]"), part, dragging);
  }

  Object.assign(hiato, { write, show });
})((window.hiato ??= {}));
