// "Why not this one?": any bearing, held against the answers so far.

import { announce, el, heading, labelled, select } from "./dom.js";
import { bearingReport, remedyList, showIn } from "./reports.js";
import { post } from "./server.js";
import { fieldLabel, setup, text } from "./setup.js";
import { withChange } from "./state.js";

export function whyView(context) {
  const { state } = context;
  const result = el("div", { id: "why-result", class: "result" });
  if (state.designation) showIn(result, () => assessment(context));
  const isBare = Object.keys(state.answers).length === 0;
  return [
    heading(text("why.heading")),
    el("p", { class: "lead" }, text("why.intro")),
    isBare && el("p", { class: "hint" }, text("why.no_answers")),
    form(context),
    result,
  ];
}

function form({ state, go }) {
  const designation = el("input", {
    id: "designation",
    value: state.designation,
    list: "designations",
    placeholder: text("why.example"),
    autocomplete: "off",
    spellcheck: "false",
    required: true,
    "data-focus": true,
  });
  const options = [["", text("why.as_answered")], ...Object.entries(setup.arrangements)];
  const mounted = select({ id: "mounted" }, options, state.mounted);
  function submit(event) {
    event.preventDefault();
    go({ designation: designation.value.trim(), mounted: mounted.value });
  }
  return el(
    "form",
    { class: "why", submit },
    labelled(text("why.designation"), designation),
    labelled(fieldLabel("arrangement"), mounted),
    el("button", { class: "primary" }, text("why.check")),
  );
}

async function assessment({ state, go }) {
  const application = { ...state.answers, ...(state.mounted && { arrangement: state.mounted }) };
  const body = { designation: state.designation, application };
  const { verdict, findings, remedies } = await (await post("v1/why", body)).json();
  const holder = el("div", { class: `verdict-${verdict}` });
  await showIn(holder, () => bearingReport(body));
  announce(holder.querySelector("h1")?.textContent ?? "");

  // How the bearing is mounted is a trial of this view, and leaves the application as it is.
  function apply({ designation, change }) {
    const { arrangement = state.mounted, ...others } = change ?? {};
    const answers = withChange(state.answers, others, setup.conditions);
    go({ answers, mounted: arrangement, designation: designation ?? state.designation });
  }
  const show = ({ target }) => showIn(holder, () => bearingReport(body, target.value));
  const reasons = findings.filter(({ severity }) => severity === "reject");
  return [
    reasons.length > 0 && el("h3", {}, text("why.rejected")),
    reasons.map(({ message }) => el("p", { class: "problem" }, message)),
    remedies.length > 0 && [
      el("h3", {}, text("why.remedies")),
      remedyList(remedies, text("why.try"), apply),
    ],
    audiences(show),
    holder,
  ];
}

function audiences(change) {
  const option = (value) => {
    const checked = value === "engineer";
    const input = el("input", { type: "radio", name: "audience", value, checked });
    return el("label", {}, input, text(`why.${value}`));
  };
  const group = { class: "switch", role: "radiogroup", "aria-label": text("why.audience"), change };
  return el("div", group, ["engineer", "customer"].map(option));
}
