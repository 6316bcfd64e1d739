// The control for each kind of question: its elements, and `read`, which gives the answer.

import { button, el, fill, fromServer, labelled } from "./dom.js";
import { count, setup, text } from "./setup.js";

const DUTY_COLUMNS = ["share", "speed", "radial_load", "axial_load"];
const SHARE = { unit: "%", shown_unit: "%", typed_unit: "%" };

export function controlFor(question, given) {
  if (question.kind === "duty") return dutyControl(given);
  if (question.kind === "number" || question.kind === "text") return typedControl(question, given);
  return choiceControl(question, given);
}

/** The server takes a bare number as metric, so one is sent with the unit that stood beside it. */
function withUnit(typed, { typed_unit }) {
  const isBare = /[\d.,¼-¾⅐-⅞]$/.test(typed) && !/\p{L}/u.test(typed.replace(/[eØø]/gi, ""));
  return typed_unit && isBare ? `${typed} ${typed_unit}` : typed;
}

/** An earlier answer as it can be edited. It keeps its unit unless that stands beside the field. */
function editable(given, { unit, typed_unit }) {
  const full = typeof given === "number" ? `${given} ${unit}`.trim() : String(given ?? "");
  const suffix = ` ${typed_unit}`;
  return typed_unit && full.endsWith(suffix) ? full.slice(0, -suffix.length) : full;
}

function quantityInput(field, given, attributes) {
  const value = editable(given, field);
  const input = el("input", { value, autocomplete: "off", spellcheck: "false", ...attributes });
  const unit = field.shown_unit && el("span", { class: "unit" }, field.shown_unit);
  const element = el("span", { class: "quantity" }, input, unit || null);
  return { element, input, read: () => withUnit(input.value.trim(), field) || undefined };
}

function typedControl(question, given) {
  const field = setup.fields[question.field];
  const isChoice = question.choices?.some(({ value }) => value === given);
  const choices = question.choices && choiceControl(question, given);
  const { element, input, read } = quantityInput(field, isChoice ? null : given, {
    id: "answer",
    "aria-labelledby": choices ? null : "prompt unit-name",
    "aria-describedby": "why problem",
    "data-focus": !choices,
  });
  if (!choices) {
    const unitName = el("span", { id: "unit-name", hidden: true }, field.shown_unit);
    const hint = field.unit !== "" && el("p", { class: "hint" }, text("question.other_units"));
    return { elements: [element, unitName, hint], read };
  }
  choices.elements[0].addEventListener("change", () => (input.value = ""));
  const number = labelled(text("question.or_number"), element);
  return { elements: [choices.elements, number], read: () => read() ?? choices.read() };
}

function choiceControl({ field, kind, choices }, given) {
  const several = kind === "choices";
  const inputs = (choices ?? []).map(({ value }) =>
    el("input", {
      type: several ? "checkbox" : "radio",
      name: "answer",
      value: String(value),
      checked: [given].flat().includes(value),
    }),
  );
  (inputs.find((input) => input.checked) ?? inputs[0])?.setAttribute("data-focus", "");
  const group = el(
    "div",
    {
      class: field === "arrangement" ? "choices drawn" : "choices",
      role: several ? "group" : "radiogroup",
      "aria-labelledby": "prompt",
      "aria-describedby": "why",
    },
    inputs.map((input, index) => choiceCard(input, choices[index], field)),
  );
  const chosen = () => choices.filter((_, index) => inputs[index].checked).map((c) => c.value);
  return {
    elements: [group, several && el("p", { class: "hint" }, text("question.several"))],
    read: () => (several ? chosen() : chosen()[0]),
  };
}

function choiceCard(input, { value, label, remaining }, field) {
  const drawing = field === "arrangement" && setup.pictograms[value];
  return el(
    "label",
    { class: remaining ? "choice" : "choice dead-end" },
    drawing && fromServer(drawing, { class: "pictogram", "aria-hidden": "true" }),
    input,
    el("span", { class: "name" }, label),
    el("span", { class: "left" }, text("question.left", { count: count(remaining) })),
  );
}

function dutyControl(given) {
  const list = el("div", { class: "duty" });
  let steps = (Array.isArray(given) ? given : [{}, {}]).map(dutyStep);
  const show = () => fill(list, steps.map(row));
  const row = (step, index) => {
    const number = index + 1;
    const remove = () => {
      steps = steps.filter((other) => other !== step);
      show();
      add.focus();
    };
    const label = { class: "icon", "aria-label": text("duty.remove", { number }) };
    const legend = el("legend", {}, text("duty.step", { number }));
    return el("fieldset", {}, legend, step.elements, button("×", remove, label));
  };
  const add = button(text("duty.add"), () => {
    steps.push(dutyStep({}));
    show().lastChild.querySelector("input").focus();
  });
  show().querySelector("input")?.setAttribute("data-focus", "");
  return { elements: [list, add], read: () => steps.map((step) => step.read()) };
}

function dutyStep(given) {
  const cells = DUTY_COLUMNS.map((name) => {
    const field = name === "share" ? { ...SHARE, label: text("duty.share") } : setup.fields[name];
    // The server writes shares as fractions of one.
    const isFraction = name === "share" && typeof given.share === "number" && given.share <= 1;
    const value = isFraction ? Number((given.share * 100).toPrecision(12)) : given[name];
    return { name, label: field.label, ...quantityInput(field, value, {}) };
  });
  return {
    elements: cells.map(({ label, element }) => labelled(label, element)),
    read: () => ({ ...given, ...Object.fromEntries(cells.map((c) => [c.name, c.read()])) }),
  };
}
