// The grid of paths: a row a setting, a cell a year. A row is one parameter, `2028:3.5;2031:2`.
(function (hiato) {
  "use strict";

  const cellsOf = (row) => [...row.querySelectorAll("input")];

  // One number for the whole projection stands in the first year.
  function syncGrid(only) {
    for (const row of document.querySelectorAll(only ? `tr[data-path="${only}"]` : "tr[data-path]")) {
      const cells = cellsOf(row);
      const setting = hiato.param(row.dataset.path) ?? "";
      const steps = setting.includes(":")
        ? setting.split(";").map((step) => step.split(":"))
        : [[cells[0].dataset.year, setting]];
      const past = steps.filter(([year]) => year < cells[0].dataset.year);
      const byYear = Object.fromEntries(steps);
      if (past.length && !("judgement" in row.dataset)) byYear[cells[0].dataset.year] ??= past.at(-1)[1];
      for (const cell of cells) {
        if (cell.ariaInvalid !== "true" && !cell.typing) {
          cell.value = hiato.shown(byYear[cell.dataset.year] ?? "");
        }
      }
    }
  }

  function setting(row) {
    const steps = cellsOf(row)
      .map((cell) => [cell.dataset.year, hiato.typed(cell.value)])
      .filter(([, value]) => value);
    const constant = steps.length === 1 && cellsOf(row)[0].value.trim() && !("judgement" in row.dataset);
    return constant ? steps[0][1] : steps.map((step) => step.join(":")).join(";") || null;
  }

  function send(rows, cell) {
    const settings = rows.map((row) => [row.dataset.path, setting(row)]);
    hiato.lastTyped = cell;
    cell.typing = false;
    settings.forEach(([name, value]) => hiato.set(name, value));
  }

  // A block from a spreadsheet fills rightwards and down. One column of them fills the row.
  // Under a row of years, each figure goes to its own year, and a first column of names is dropped.
  function paste(cell, event) {
    const lines = event.clipboardData.getData("text").replace(/[\r\n]+$/, "").split(/\r\n|\r|\n/);
    let block = lines.map((line) => line.split("\t"));
    if (block.every((line) => line.length === 1)) block = [block.flat()];
    if (block[0].length === 1 && block.length === 1) return;
    event.preventDefault();
    const rows = [...cell.closest("table").querySelectorAll("tr[data-path]")];
    const top = rows.indexOf(cell.closest("tr"));
    const years = cellsOf(rows[top]).map((box) => box.dataset.year);
    const above = block[0].map((text) => text.trim());
    const isYear = (text) => /^2[01]\d\d$/.test(text);
    let left = cellsOf(rows[top]).indexOf(cell);
    if (block.length > 1 && above.slice(1).every(isYear)) {
      if (above.some((year) => isYear(year) && year > years.at(-1))) left = years.length;
      else [left, block] = [0, block.slice(1).map((line) => years.map((year) => line[above.indexOf(year)] ?? ""))];
    }
    const filled = rows.slice(top, top + block.length);
    const width = Math.max(...block.map((line) => line.length));
    if (filled.length < block.length || left + width > cellsOf(rows[top]).length) {
      return hiato.say(cell.closest("[data-overflow]").dataset.overflow);
    }
    filled.forEach((row, i) => block[i].forEach((text, k) => (cellsOf(row)[left + k].value = text)));
    send(filled, cell);
  }

  hiato.on("change", "tr[data-path] input", (cell) => send([cell.closest("tr")], cell));
  hiato.on("paste", "tr[data-path] input", paste);

  // Hundreds of empty boxes would cost a drag every third frame, so they rest while a slider is held.
  const rest = (held) => document.querySelector(".path-grid")?.classList.toggle("resting", held);
  hiato.on("pointerdown", "[type=range]", (_, { button }) => rest(button === 0));
  for (const end of ["pointerup", "pointercancel", "blur"]) addEventListener(end, () => rest(false));
  hiato.syncGrid = syncGrid;
})(window.hiato);
