// Moves the planned plates of a machine that has broken down to another.

import { announce } from "../../answers.js";
import { may, send } from "../../api.js";
import { confirmed, h } from "../../elements.js";
import { action, choiceField, layoutLink } from "../../forms.js";
import { t } from "../../language.js";
import { storedMachines } from "../../machine-choice.js";

const MOST_CAUSES = 3;

/** @param {string} machine its id */
export function moveButton(machine) {
  if (!may("erp")) return null;
  return action(t("Move its plates"), async () => {
    const others = (await storedMachines()).filter((it) => it.id !== machine && !it.out_of_service).map(({ id }) => id);
    if (!others.length) return announce("warning", t("There is no other machine to move them to."));

    const values = { to: others[0] };
    const details = choiceField(
      t("Machine"),
      values,
      "to",
      others.map((id) => [id, id]),
    );
    const question = t("Move the plates of {} to another machine? Their papers and programs become void.", machine);
    if (!(await confirmed(question, t("Move its plates"), { details }))) return;
    tell(await send("POST", `/machines/${encodeURIComponent(machine)}/move`, values));
  });
}

/** @param {MovedPlates} outcome */
function tell({ moved, discarded, started }) {
  const causes = discarded
    .slice(0, MOST_CAUSES)
    .map(({ id, errors }) => h("li", {}, layoutLink(id), `: ${errors[0]?.detail}`));
  const words = [
    t("Plates moved: {}.", moved.length),
    started.length > 0 && t("Left on the table: {}.", started.length),
    discarded.length > 0 && t("Given up, with their parts waiting again: {}.", discarded.length),
  ];
  announce(discarded.length ? "warning" : "good", words.filter(Boolean).join(" "), h("ul", {}, ...causes));
}
