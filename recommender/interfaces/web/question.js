// One question of the wizard.

import { button, el, heading } from "./dom.js";
import { controlFor } from "./inputs.js";
import { count, text } from "./setup.js";
import { withAnswer, without } from "./state.js";

// The answer that Back has taken away, to be offered again.
let withdrawn = {};

export function questionView({ state, step, go }) {
  const { question } = step;
  const names = Object.keys(state.answers);
  const control = controlFor(question, state.answers[question.field] ?? withdrawn[question.field]);
  const problem = el("p", { id: "problem", class: "problem", role: "alert" });

  function refuse(message) {
    problem.textContent = message;
    form.querySelector("#answer")?.setAttribute("aria-invalid", "true");
    form.querySelector("[data-focus]")?.focus();
  }

  function answer(value) {
    if (value === undefined) return refuse(text("question.needed"));
    withdrawn = {};
    go({ answers: withAnswer(state.answers, question.field, value), ask: undefined }, refuse);
  }

  function submit(event) {
    event.preventDefault();
    answer(control.read());
  }

  const next = text(state.ask ? "question.apply" : "question.next");
  const actions = [
    el("button", { class: "primary" }, next),
    !question.required && button(text("question.dont_know"), () => answer(null)),
    state.ask
      ? button(text("question.cancel"), () => go({ ask: undefined }), { class: "quiet" })
      : names.length > 0 && backButton(state, go),
    !state.ask &&
      step.complete &&
      button(text("question.finish"), () => go({ finish: "1" }), { class: "quiet finish" }),
  ];
  const number = text("question.number", { number: count(names.length + 1) });
  const form = el(
    "form",
    { submit, "data-field": question.field },
    el("p", { class: "eyebrow" }, state.ask ? text("question.changing") : number),
    heading(question.prompt, "prompt"),
    el("p", { id: "why", class: "lead" }, question.why),
    step.conflict && el("p", { class: "notice", role: "alert" }, step.conflict),
    control.elements,
    problem,
    el("div", { class: "actions" }, actions),
  );
  return form;
}

export function backButton(state, go) {
  function back() {
    if (state.finish) return go({ finish: undefined });
    const last = Object.keys(state.answers).at(-1);
    withdrawn = { [last]: state.answers[last] };
    go({ answers: without(state.answers, last) });
  }
  return button(text("question.back"), back, { class: "quiet" });
}
