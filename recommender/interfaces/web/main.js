// Draws the page for the state in the address, and moves from one state to the next.

import { answersPanel } from "./answers.js";
import { auditView, watchDrops } from "./audit.js";
import { announce, el, fill, fromServer, heading } from "./dom.js";
import { questionView } from "./question.js";
import { rankingView } from "./ranking.js";
import { loadSetup, post } from "./server.js";
import { count, setup, text } from "./setup.js";
import { hashOf, readState } from "./state.js";
import { whyView } from "./why.js";

const byId = (id) => document.getElementById(id);
const tabs = document.querySelectorAll("nav button");

// Replies may come out of order; only that to the latest move is drawn.
let latestMove = 0;

/** Goes to the state with these changes. If the server refuses it, `onRefusal` says why instead. */
function go(changes, onRefusal) {
  return move({ ...readState(), ...changes }, { remember: true, onRefusal });
}

async function move(state, { remember = false, focus = true, onRefusal } = {}) {
  const thisMove = ++latestMove;
  document.body.setAttribute("aria-busy", "true");
  try {
    await prepare(state);
    const step = await loadStep(state).catch((error) => ({ error }));
    if (thisMove !== latestMove) return;
    if (step.error && onRefusal) return onRefusal(step.error.message);
    if (remember && hashOf(state) !== location.hash) history.pushState(null, "", hashOf(state));
    draw(state, step, focus);
  } catch (error) {
    byId("failure").textContent = error.message;
  } finally {
    if (thisMove === latestMove) document.body.removeAttribute("aria-busy");
  }
}

async function prepare({ lang, units }) {
  const wanted = `${lang} ${units}`;
  if (setup.loadedFor === wanted) return;
  // A link with a language that does not exist should still open the page.
  const loaded = await loadSetup({ lang, units }).catch(() => loadSetup({}));
  Object.assign(setup, loaded, { loadedFor: wanted });
  document.documentElement.lang = setup.lang;
  document.title = text("title");
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = text(element.dataset.text);
  }
  for (const element of document.querySelectorAll("[data-label]")) {
    element.setAttribute("aria-label", text(element.dataset.label));
  }
  byId("lang").value = setup.lang;
  byId("units").value = setup.units;
  fill(byId("designations"), setup.designations.map((value) => el("option", { value })));
}

async function loadStep({ answers, ask, finish, rank, top }) {
  const body = { answers, ask, rank, finish: Boolean(finish), top: top ? Number(top) : undefined };
  return (await post("page/step", body)).json();
}

function draw(state, step, focus) {
  const focused = document.activeElement;
  const view = ["why", "audit"].includes(state.view) && !state.ask ? state.view : "select";
  const context = { state, step, go };
  for (const tab of tabs) tab.setAttribute("aria-current", tab.dataset.view === view);
  byId("failure").textContent = "";
  fill(byId("view"), viewOf(view, context));
  const chart = view === "select" && step.ranking?.chart;
  fill(byId("chart"), chart ? fromServer(chart) : null);
  fill(byId("answers"), answersPanel(context));
  if (!step.error) announce(text("answers.announce", { count: count(step.remaining) }));
  // A list that is worked with the arrow keys must keep the focus.
  const kept = focused.matches("select") && byId(focused.id);
  if (kept) kept.focus();
  else if (focus) focusView();
}

function viewOf(view, context) {
  const { error, question } = context.step;
  if (error) {
    const problem = el("p", { class: "problem", role: "alert" }, error.message);
    return [heading(text("answers.unusable")), problem, el("p", {}, text("answers.mend"))];
  }
  if (view === "why") return whyView(context);
  if (view === "audit") return auditView(context);
  return question ? questionView(context) : rankingView(context);
}

function focusView() {
  const view = byId("view");
  const target = view.querySelector("[data-focus]") ?? view.querySelector("h2");
  if (view.getBoundingClientRect().top < 0) view.parentElement.scrollIntoView();
  target.focus();
  target.select?.();
}

for (const tab of tabs) {
  const view = tab.dataset.view === "select" ? null : tab.dataset.view;
  tab.addEventListener("click", () => go({ view, ask: undefined }));
}
for (const name of ["lang", "units"]) {
  byId(name).addEventListener("change", (event) => go({ [name]: event.target.value }));
}
byId("skip").addEventListener("click", focusView);
addEventListener("popstate", () => move(readState()));
watchDrops(() => go({ view: "audit", ask: undefined }));
move(readState(), { focus: false });
