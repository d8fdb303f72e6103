// Keeps every control in agreement with the link's parameter that it names.
(function (hiato) {
  "use strict";

  const LARGEST_FILE = 20 * 2 ** 20;

  const all = (selector, root = document) => root.querySelectorAll(selector);
  const valueOf = (control) => hiato.param(control.dataset.param) ?? control.dataset.default;
  const isNumber = (text) => text !== "" && !isNaN(text);

  hiato.shown = (number) =>
    String(number).replace("-", "−").replace(".", hiato.page.language === "pt" ? "," : ".");
  hiato.typed = (text) => text.replace("−", "-").replace(/%\s*$/, "").trim();

  function mount(root) {
    for (const place of all("[data-input]:empty", root)) {
      const input = place.appendChild(document.createElement("input"));
      for (const pair of Object.entries(JSON.parse(place.dataset.input))) input.setAttribute(...pair);
    }
  }

  function syncOne(control) {
    const value = valueOf(control);
    const { value: option, toggle, number } = control.dataset;
    if (control.tagName === "BUTTON") {
      control.ariaPressed = toggle ? value.split(",").includes(toggle) : value === option;
    } else if (control.type === "checkbox") {
      control.checked = value.split(":").at(-1) === "1";
      control.indeterminate = value.includes(":");
    } else if (control.type === "range") {
      control.value = value.split(":").at(-1); // a path's thumb rests at its last value
      const at = (control.valueAsNumber - control.min) / (control.max - control.min);
      control.style.setProperty("--at", at);
    } else if (control.ariaInvalid !== "true" && !control.typing) {
      control.value = number === undefined ? value : isNumber(value) ? hiato.shown(value) : "";
    }
  }

  // Each slider stands in front or in its fold, as the link says.
  function arrange(front) {
    const names = hiato.param(front.dataset.front) ?? front.dataset.default;
    if (front.arranged === names) return;
    front.arranged = names;
    const home = (name) => document.querySelector(`[data-home="${CSS.escape(name)}"]`);
    for (const field of all(":scope > .field", front)) home(field.dataset.field).append(field);
    for (const name of names.split(",")) front.append(...(home(name)?.children ?? []));
  }

  // While a slider is `held`, only its own field and its row of the grid can differ.
  function sync(held) {
    if (!held) all("[data-front]").forEach(arrange);
    for (const control of all("[data-param]", held?.closest(".field") ?? document)) {
      const value = valueOf(control);
      if (control.synced !== value) syncOne(control);
      control.synced = value;
    }
    hiato.syncGrid(held?.dataset.param);
    if (held) return;
    for (const anchor of all("a[data-page]")) {
      const href = hiato.page.paths[anchor.dataset.page] + hiato.link();
      if (anchor.getAttribute("href") !== href) anchor.href = href;
    }
    const theme = hiato.param("theme") ?? "light";
    if (document.documentElement.dataset.theme !== theme) document.documentElement.dataset.theme = theme;
  }

  // Says what is wrong beside the control, and leaves the text there to be mended.
  // Returns whether the page has such a control. With no name, takes every complaint away.
  function complain(name, message) {
    for (const input of all("input[aria-invalid=true]")) [input.ariaInvalid, input.synced] = [null, null];
    all(".problem:not(:empty)").forEach((problem) => hiato.write(problem, ""));
    const input = hiato.lastTyped;
    const field = name && input?.isConnected && input.closest(`[data-field="${CSS.escape(name)}"]`);
    if (!field) return false;
    input.ariaInvalid = "true";
    hiato.write(field.querySelector(".problem"), message);
    return true;
  }

  function upload(button, file) {
    if (file.size > LARGEST_FILE) return hiato.say(hiato.page.words.large);
    hiato.act({ action: button.dataset.upload, file });
  }

  function chooseFile(button) {
    const picker = Object.assign(document.createElement("input"), { type: "file" });
    picker.accept = button.dataset.accept;
    picker.addEventListener("change", () => upload(button, picker.files[0]));
    picker.click();
  }

  async function share() {
    await hiato.settled();
    const url = location.origin + location.pathname + hiato.link();
    try {
      await navigator.clipboard.writeText(url);
      hiato.say(hiato.page.words.copied);
    } catch {
      prompt(hiato.page.words.copy, url); // the clipboard is closed to pages served without TLS
    }
  }

  const COMMANDS = {
    share,
    undo: () => hiato.undo(),
    theme: () => hiato.set("theme", hiato.param("theme") === "dark" ? "light" : "dark"),
  };

  function press(button) {
    const { param, value, toggle, action, argument, command, download, save, fragment } = button.dataset;
    if (toggle) {
      const chosen = new Set(valueOf(button).split(",").filter(Boolean));
      if (!chosen.delete(toggle)) chosen.add(toggle);
      hiato.set(param, [...chosen].join(","));
    } else if (param === "highlight") hiato.set(param, hiato.param(param) === value ? null : value);
    else if (param) hiato.set(param, value);
    else if (action) hiato.act({ action, argument });
    else if (command) COMMANDS[command]();
    else if (download) hiato.download({ name: download });
    else if (save === "csv") hiato.download({ fragment });
    else if (save) hiato.saveChart(button.closest("[data-chart]"), save);
    else if (button.dataset.upload) chooseFile(button);
  }

  const on = (type, selector, handle) =>
    document.addEventListener(type, (event) => {
      const target = event.target.closest?.(selector);
      if (target) handle(target, event);
    });

  on("click", "button", press);
  on("input", "[type=range][data-param]", (s) => hiato.set(s.dataset.param, s.value, s));
  // A thumb let go where it was picked up fires no "change", and a key held down fires one a step.
  let keyDown = false;
  on("keydown", "[type=range]", () => (keyDown = true));
  on("change", "[type=range]", () => keyDown || hiato.release());
  for (const end of ["keyup", "pointerup", "focusout"]) {
    on(end, "[type=range]", () => {
      keyDown = false;
      hiato.release();
    });
  }
  on("input", "input[type=text]", (box) => (box.typing = true));
  on("focusout", "input[type=text]", (box) => (box.typing = false));
  on("change", "select[data-param]", (list) => hiato.set(list.dataset.param, list.value));
  on("change", "[type=checkbox][data-param]", (box) => hiato.set(box.dataset.param, `${+box.checked}`));
  on("change", "[type=text][data-param]", (box) => {
    const text = box.value;
    hiato.lastTyped = box;
    box.typing = true;
    hiato.set(box.dataset.param, "number" in box.dataset ? hiato.typed(text) : text);
    [box.typing, box.synced] = [false, null];
  });
  // What is pasted goes the way of a file, with no name.
  on("paste", "[data-paste]", (box, event) => {
    event.preventDefault();
    hiato.act({ action: box.dataset.paste, file: new File([event.clipboardData.getData("text")], ".") });
  });
  on("dragover", "[data-upload]", (_, event) => event.preventDefault());
  on("drop", "[data-upload]", (button, event) => {
    event.preventDefault();
    if (event.dataTransfer.files.length) upload(button, event.dataTransfer.files[0]);
  });

  function closeMenus(except) {
    for (const menu of all(".menu[open]")) {
      if (menu === except) continue;
      if (menu.contains(document.activeElement)) menu.querySelector("summary").focus();
      menu.open = false;
    }
  }
  document.addEventListener("click", ({ target }) =>
    closeMenus(target.closest(".menu.form") ?? target.closest("summary")?.parentNode),
  );
  document.addEventListener("keydown", (event) => event.key === "Escape" && closeMenus());

  Object.assign(hiato, { mount, sync, complain, on });
})((window.hiato ??= {}));
