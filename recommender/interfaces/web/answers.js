// The side panel: the live count, the answers so far, and a way to add any other field.

import { button, el } from "./dom.js";
import { count, fieldLabel, isField, setup, text } from "./setup.js";
import { without } from "./state.js";

const GROUPS = { usual: ["required", "usual"], rare: ["rare"], drawing: ["drawing"] };

export function answersPanel(context) {
  const { state, step } = context;
  const names = Object.keys(state.answers);
  const counter = el(
    "p",
    { class: step.remaining ? "counter" : "counter empty" },
    el("strong", { id: "remaining" }, step.error ? "–" : count(step.remaining)),
    el("span", {}, text("answers.count")),
  );
  return [
    counter,
    el("h2", {}, text("answers.heading")),
    names.length
      ? el("ul", { class: "given" }, names.map((name) => answerRow(name, context)))
      : el("p", { class: "hint" }, text("answers.empty")),
    !step.error && refineForm(context),
    (names.length > 0 || step.error) && sharing(context),
  ];
}

function answerRow(name, { state, step, go }) {
  const label = fieldLabel(name);
  const known = step.error ? JSON.stringify(state.answers[name]) : step.answers[name];
  const value = known ?? text("answers.unknown");
  const change = button(
    [el("span", {}, label), el("b", { class: known ? null : "unknown" }, value)],
    () => go({ ask: name }),
    {
      class: "answer",
      "aria-label": text("answers.change", { name: label, value }),
      disabled: Boolean(step.error) || !isField(name),
    },
  );
  // A load that is taken out must be asked for again, or it would count as 0.
  const finish = setup.fields[name]?.role === "required" ? undefined : state.finish;
  const answers = without(state.answers, name);
  const remove = button("×", () => go({ answers, finish, ask: undefined }), {
    class: "icon",
    "aria-label": text("answers.remove", { name: label }),
  });
  return el("li", {}, change, remove);
}

function refineForm({ state, go }) {
  // The conditions share one question.
  const open = Object.entries(setup.fields).filter(
    ([name]) => !(name in state.answers) && !setup.conditions.includes(name),
  );
  const groups = Object.entries(GROUPS).map(([group, roles]) => {
    const fields = open.filter(([, field]) => roles.includes(field.role));
    const options = fields.map(([value, field]) => el("option", { value }, field.label));
    return fields.length > 0 && el("optgroup", { label: text(`answers.${group}`) }, options);
  });
  const nothing = el("option", { value: "" }, text("answers.choose"));
  const list = el("select", { id: "refine" }, nothing, groups);
  function submit(event) {
    event.preventDefault();
    if (!list.value) return list.focus();
    list.blur();
    go({ ask: list.value });
  }
  return el(
    "form",
    { class: "refine", submit },
    el("label", { for: "refine" }, text("answers.refine")),
    list,
    el("button", {}, text("answers.add")),
  );
}

function sharing({ state, go }) {
  const note = el("p", { class: "hint", role: "status" });
  async function copy() {
    try {
      await navigator.clipboard.writeText(location.href);
      note.textContent = text("answers.copied");
    } catch {
      note.textContent = text("answers.copy_by_hand");
    }
  }
  const cleared = Object.fromEntries(Object.keys(state).map((name) => [name, undefined]));
  const restart = () => go({ ...cleared, answers: {}, lang: state.lang, units: state.units });
  const buttons = [
    button(text("answers.share"), copy, { class: "quiet" }),
    button(text("answers.restart"), restart, { class: "quiet" }),
  ];
  return [el("div", { class: "sharing" }, buttons), note];
}
