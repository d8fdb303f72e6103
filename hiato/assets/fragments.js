// Puts a reply's fragments in their places: text in slots, HTML in regions, charts in their cards.
(function (hiato) {
  "use strict";

  let places = {}; // by kind, with their names; kept through a drag, unless a region is filled anew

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
    places = {};
    hiato.mount(region);
    hiato.sync();
    const after = focusable()[Math.min(focused, focusable().length - 1)];
    after?.focus();
    if (after?.type === "text" && before.type === "text" && after.dataset.param === before.dataset.param) {
      if (typing) Object.assign(after, { value, typing });
      after.setSelectionRange(selectionStart, selectionEnd);
    }
  }

  // In a drag mostly the figures change, and to rewrite just those spares styles and layout.
  function refigured(region, html) {
    const tags = (written) => written.replace(/>[^<]+/g, ">_");
    if (region.filled === html) return true;
    if (tags(region.filled ?? "") !== tags(html)) return false;
    const fresh = Object.assign(document.createElement("template"), { innerHTML: html }).content;
    const [from, to] = [fresh, region].map((root) => document.createTreeWalker(root, NodeFilter.SHOW_TEXT));
    while (from.nextNode() && to.nextNode()) {
      if (to.currentNode.data !== from.currentNode.data) to.currentNode.data = from.currentNode.data;
    }
    region.filled = html;
    return true;
  }

  function keyOf({ name, colour, kind, opacity = 1 }) {
    const key = Object.assign(document.createElement("span"), { className: `key ${kind}` });
    const mark = key.appendChild(document.createElement("i"));
    Object.assign(mark.style, { color: colour, opacity });
    key.append(name);
    return key;
  }

  function caption(card, fragment) {
    const said = JSON.stringify({ ...fragment, figure: null });
    if (card.said === said) return;
    card.said = said;
    for (const name of ["title", "unit", "source"]) write(card.querySelector(`.${name}`), fragment[name]);
    card.querySelector(".keys").replaceChildren(...fragment.keys.map(keyOf));
    card.querySelector("[role=img]").ariaLabel = `${fragment.title}, ${fragment.unit}`;
  }

  // A slow fragment dims while it is out of date, and says so in its place if it cannot be had.
  function status(place, fragment) {
    place.classList.toggle("stale", Boolean(fragment.later));
    if (place.ready && !fragment.error && !fragment.pending) return;
    const working = hiato.page.words.working;
    const { error, pending, later } = fragment;
    const message = error ?? (pending ? `${working} ${pending}` : later && working);
    place.ready = !message;
    const holder = place.querySelector(":scope > .plot") ?? place;
    if (message) holder.dataset.message = message;
    else delete holder.dataset.message;
  }

  // The places whose fragment is another than they show, each with that fragment.
  function changing(kind, fragments) {
    const named = (places[kind] ??= Array.from(document.querySelectorAll(`[data-${kind}]`), (place) => [place, place.dataset[kind]]));
    const pairs = named.map(([place, name]) => [place, fragments[name]]);
    return pairs.filter(([place, fragment]) => fragment && fragment !== place.shown && (place.shown = fragment));
  }

  async function show(fragments, dragging) {
    if (!dragging) places = {};
    for (const [region, fragment] of changing("region", fragments)) {
      status(region, fragment);
      const held = dragging && region.querySelector("[type=range]"); // it would be torn from the hand
      if (fragment.html !== undefined && !held && !(dragging && refigured(region, fragment.html))) fill(region, fragment.html);
    }
    // A slot may come later than its text, in a slow region.
    for (const [slot, { text, error, pending }] of changing("slot", Object.assign((hiato.page.texts ??= {}), fragments))) {
      if ((text ?? error ?? pending) !== undefined) write(slot, text ?? error ?? pending);
    }
    const charts = changing("chart", fragments);
    for (const [card, fragment] of charts) {
      status(card, fragment);
      if (fragment.figure) caption(card, fragment);
    }
    const drawn = charts.filter(([, { figure }]) => figure);
    await Promise.all(drawn.map(([card, { figure }]) => hiato.paint(card.querySelector("[role=img]"), figure, dragging)));
  }

  Object.assign(hiato, { write, show });
})((window.hiato ??= {}));
