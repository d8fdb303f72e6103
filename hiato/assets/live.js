// Keeps a page in step with its link.
//
// A drag is drawn from its sweep, with no request. Until that has come, and for a slider that has
// none, one request is in flight at a time, every reply is drawn, and then the latest values go.
// Dash would drop each reply that a later request has superseded, so a smooth drag would show nothing.
// Slow fragments follow on release, in a second queue of requests that the first never waits for.
(function (hiato) {
  "use strict";

  const RETRY_MS = 2000;
  const POLL_MS = 500;
  const TIMEOUT_MS = 10000;
  const SLOW_TIMEOUT_MS = 120000;
  const UNDO_STEPS = 100;

  let params = new URLSearchParams(); // what the controls say
  let dragging = null; // the slider that is held
  let accepted = ""; // the last link that the server answered at rest
  let edited = null; // the parameter that changed last
  let tasks = []; // actions that wait their turn
  let [asked, answered, slowAnswered] = [0, 0, 0]; // counts of changes
  let [busy, slowBusy] = [false, false];
  let mayRewrite = false; // not on opening, which would lose a faulty link
  let missed = false; // an action that the server did not answer
  let shown = 0; // the newest change drawn
  let greeting = ""; // what the next page has to say
  let framing = false; // a move has been drawn for the coming frame
  let wake = () => {}; // ends the wait of a move that was put off
  const undone = [];

  const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
  const say = (message) => hiato.write(document.getElementById("trouble"), message);
  const words = () => hiato.page.words;

  function post(kind, fields, timeout = SLOW_TIMEOUT_MS) {
    const body = fields.file ? new FormData() : new URLSearchParams();
    for (const [name, value] of Object.entries({ link: `${params}`, ...fields })) {
      body.set(name, value);
    }
    const url = `${hiato.page.paths.scenarios}_${kind}/${hiato.page.page}`;
    return fetch(url, { method: "POST", body, redirect: "manual", signal: AbortSignal.timeout(timeout) });
  }

  // Null where the server is away. A proxy in front of it says so with 502 to 504, and answers a
  // sign-in that has expired with a redirect, 401 or 403.
  async function replyOf(response, fields = {}) {
    if (!response || response.status > 501) return null;
    if (response.type === "opaqueredirect" || [401, 403].includes(response.status)) {
      return { error: words().barred, barred: true };
    }
    if (response.status === 413) return { error: fields.file ? words().large : words().long };
    return response.ok ? response.json().catch(() => null) : { error: words().failed };
  }

  async function ask(kind, fields, timeout) {
    return replyOf(await post(kind, fields, timeout).catch(() => null), fields);
  }

  // An action is never sent twice, as it may have been done. The page says so once the server is back.
  function lost() {
    missed = true;
    say(words().away);
    changed();
  }

  function markBusy() {
    document.querySelector("main").ariaBusy = busy || slowBusy;
  }

  async function run() {
    if (busy) return;
    busy = true;
    markBusy();
    try {
      while (answered !== asked || tasks.length) {
        await (answered !== asked ? refresh() : tasks.shift()());
      }
    } finally {
      busy = false;
      runSlow();
      markBusy();
    }
  }

  async function refresh() {
    const [turn, page, drag, cause] = [asked, hiato.page, Boolean(dragging), edited];
    if (drawnHere()) return;
    const reply = await ask("live", drag ? hiato.moveFields(dragging) : { mode: "quick" }, TIMEOUT_MS);
    if (page !== hiato.page) return;
    if (reply?.crowded) return new Promise((resume) => setTimeout((wake = resume), POLL_MS));
    page.away = !reply || Boolean(reply.barred);
    if (page.away || reply.pending) {
      say(page.away ? (reply?.error ?? words().away) : `${words().working} ${reply.pending}`);
      page.waiting = true;
      if (page.away && reply && mayRewrite) history.replaceState(null, "", `${location.pathname}?${params}`);
      return pause(page.away ? RETRY_MS : POLL_MS);
    }
    if (page.waiting || missed) say(missed ? words().lost : "");
    page.waiting = missed = false;
    answered = turn;
    if (reply.problems || reply.error) return reject(reply, turn, cause);
    if (!drag) accept(reply, turn);
    // A layout that failed has no key, and one that is still being computed has an empty one.
    if (page.layoutKey === null && !mayRewrite) return;
    if (page.layoutKey === "") await pause(POLL_MS);
    if (page !== hiato.page) return;
    if (reply.layoutKey !== page.layoutKey) return hiato.redraw(reply.link);
    if (reply.colour) page.root.style.setProperty("--scenario", reply.colour);
    page.slow = Object.values(reply.fragments).some((fragment) => fragment.later);
    await show(reply.fragments, turn, drag);
  }

  async function show(fragments, turn, drag) {
    if (turn < shown) return;
    shown = turn;
    await hiato.show(fragments, drag);
  }

  // Whether the drag's latest value is drawn from its sweep.
  function drawnHere() {
    const reply = !hiato.page.waiting && hiato.swept(dragging);
    if (!reply) return false;
    if (shown !== asked) {
      hiato.page.root.style.setProperty("--scenario", reply.colour);
      show(reply.fragments, asked, true);
    }
    answered = asked;
    return true;
  }

  function reject({ problems = {}, error }, turn, cause) {
    const others = Object.entries(problems).filter(([key]) => key !== cause || !complain(key));
    const complained = Object.keys(problems).length > others.length;
    function complain(key) {
      return hiato.complain(key, `${problems[key]} ${words().kept}`);
    }
    const said = [...document.querySelectorAll("#notices .notice:not(#trouble, [hidden])")];
    const repeated = said.some((notice) => notice.textContent === error);
    say(repeated ? "" : (error ?? others.map(([, message]) => message).join(" ")));
    if (!complained) edited = null;
    if (turn === asked && `${params}` !== `${new URLSearchParams(accepted)}`) {
      params = new URLSearchParams(accepted);
      changed();
    } else {
      slowAnswered = turn;
    }
  }

  function accept({ link, draft }, turn) {
    if (mayRewrite && link !== accepted) {
      if (draft !== undefined) hiato.keepDraft(accepted, link, draft);
      undone.push(accepted);
      undone.splice(0, undone.length - UNDO_STEPS);
    }
    if (link !== accepted) window.dash_clientside.set_props("hiato-link", { data: link });
    accepted = link;
    if (turn !== asked) return;
    params = new URLSearchParams(link);
    hiato.sync();
    if (mayRewrite) history.replaceState(null, "", location.pathname + link);
  }

  async function runSlow() {
    if (slowBusy) return;
    slowBusy = true;
    try {
      while (hiato.page.slow && !dragging && answered === asked && slowAnswered !== asked) {
        const turn = asked;
        const reply = await ask("live", { mode: "later" });
        if (turn !== asked) continue;
        if (!reply || reply.barred) {
          say(reply?.error ?? words().away);
          hiato.page.waiting = true;
          await pause(RETRY_MS);
          changed();
          continue;
        }
        const fragments = reply.fragments ?? {};
        await hiato.show(fragments, false);
        if (reply.error) say(reply.error);
        if (reply.pending || Object.values(fragments).some((fragment) => fragment.pending)) {
          await pause(POLL_MS);
        } else {
          slowAnswered = turn;
        }
      }
    } finally {
      slowBusy = false;
      markBusy();
    }
  }

  function changed() {
    asked += 1;
    if (!dragging || !framing) follow();
  }

  // A mouse can report several times a frame, and only its last report is worth drawing.
  function follow() {
    const turn = asked;
    hiato.sync(dragging);
    if (!drawnHere()) run();
    if (!dragging || framing) return;
    framing = true;
    requestAnimationFrame(() => {
      framing = false;
      if (dragging && asked !== turn) follow();
    });
  }

  function begin() {
    mayRewrite = true;
    document.querySelectorAll("#notices .notice:not(#trouble, .lasting)").forEach((n) => (n.hidden = true));
    if (!hiato.page.waiting) say("");
  }

  // A value of null takes the parameter out of the link.
  function set(name, value, held = null) {
    if (!held || held !== dragging) {
      begin();
      hiato.complain(null);
    }
    if (value === null) params.delete(name);
    else params.set(name, value);
    [edited, dragging] = [name, held];
    changed();
  }

  function release() {
    if (!dragging) return;
    dragging = null;
    wake();
    changed();
  }

  function replace(link) {
    hiato.complain(null);
    [params, edited, dragging] = [new URLSearchParams(link), null, null];
    changed();
  }

  function enqueue(task) {
    begin();
    tasks.push(task);
    run();
  }

  function act(fields) {
    enqueue(async function attempt() {
      const reply = await ask("do", fields);
      if (!reply) return lost();
      if (reply.pending) {
        say(`${words().working} ${reply.pending}`);
        await pause(POLL_MS);
        return tasks.unshift(attempt);
      }
      say(reply.error ?? "");
      if (reply.open) reopen(reply.link, reply.notice);
      else if (reply.link) replace(reply.link);
    });
  }

  // A saved briefing is drawn afresh, which names any part that cannot be shown here.
  function reopen(link, notice = "") {
    const opened = inThisLook(link);
    undone.push(accepted);
    greeting = notice;
    history.replaceState(null, "", `${location.pathname}?${opened}`);
    hiato.redraw();
  }

  // The language and the theme stay as they are.
  function inThisLook(link) {
    const other = new URLSearchParams(link);
    for (const name of ["lang", "theme"]) {
      if (params.has(name)) other.set(name, params.get(name));
      else other.delete(name);
    }
    return `${other}`;
  }

  function undo() {
    enqueue(async () => {
      const bare = (link) => link.replace(/&(lang|theme)=\w+/g, "");
      while (undone.length && bare(undone.at(-1)) === bare(accepted)) undone.pop();
      if (!undone.length) return;
      replace(inThisLook(undone.pop()));
      const steps = undone.length;
      await refresh();
      undone.length = steps;
    });
  }

  function start() {
    [accepted, tasks, mayRewrite] = [hiato.page.link, [], false];
    replace(accepted);
    say(greeting);
    greeting = "";
  }

  // Resolves once everything asked so far has been answered.
  const settled = () => new Promise((resolve) => (tasks.push(resolve), run()));

  // Resolves once the server is there, whether or not it has finished computing.
  async function reached() {
    const health = `${hiato.page.paths.scenarios}healthz`;
    const asking = { redirect: "manual", cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_MS) };
    if (await fetch(health, asking).then((response) => response.ok, () => false)) return;
    hiato.page.away = true;
    changed();
    while (hiato.page.away) await pause(POLL_MS);
  }

  Object.assign(hiato, { pause, post, replyOf, lost, say, set, release, act, undo, start, settled, reached });
  hiato.open = (link) => enqueue(async () => reopen(link));
  hiato.recheck = changed;
  hiato.dragAgain = () => dragging && changed();
  hiato.params = () => new URLSearchParams(params);
  hiato.param = (name) => params.get(name);
  hiato.link = () => accepted;
})((window.hiato ??= {}));
