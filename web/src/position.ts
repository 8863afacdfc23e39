// What is known of the chosen position.

import { mapPicture, regionPicture } from "./closeup";
import { CUT, FORM, STATES, angles, measures, operations, page, sides } from "./data";
import type { Closeup, Group, Measure } from "./data";
import { figure, make } from "./dom";
import { FORMS } from "./scale";

export const closeups: { group: Group; closeup: Closeup }[] = page.groups
  .flatMap((group) => group.closeups.map((closeup) => ({ group, closeup })))
  .sort((a, b) => a.closeup.place - b.closeup.place);

const leans: Measure[] = ["Lead", "Tilt"].map((name, which) => ({ name, unit: "°", values: sides.map((side) => side.leadAndTilt[which]) }));

const cell = (name: string, value: number): string => (name === FORM && !isNaN(value) ? FORMS[value][1] : figure(value));

function facts(place: number): HTMLElement {
  const row = (name: string, cells: (string | Node)[]): HTMLElement =>
    make("tr", "", make("th", "", name), ...cells.map((cell) => make("td", "", cell)));
  const known = [...measures, ...leans, ...angles].filter(({ values }) => values.some((column) => !isNaN(column[place])));
  return make(
    "table",
    "",
    ...(sides.length > 1 ? [row("", sides.map((side) => make("b", "", side.name)))] : []),
    row("State", sides.map(({ state }) => make("span", state[place] > CUT ? "fault" : "", STATES[state[place]]))),
    ...known.map(({ name, unit, values }) => row(unit ? `${name} (${unit})` : name, values.map((column) => cell(name, column[place])))),
  );
}

function pictures(place: number, choose: (place: number) => void): HTMLElement {
  const distance = ({ closeup }: { closeup: Closeup }): number => Math.abs(closeup.place - place);
  const near = closeups.filter(({ closeup }) => operations[closeup.place] === operations[place]);
  if (near.length === 0) return make("p", "hint", "There is no close-up in this operation.");
  const { group, closeup } = near.reduce((best, other) => (distance(other) < distance(best) ? other : best));
  const figures = make("div", "figures", regionPicture(group, closeup), ...(closeup.map ? [mapPicture(closeup.map)] : []));
  if (closeup.place === place) return figures;
  const go = make("button", "", "Go there");
  go.addEventListener("click", () => choose(closeup.place));
  figures.classList.add("elsewhere");
  return make("div", "", figures, make("p", "hint", `These are of the nearest close-up, at line ${sides.at(-1)!.line[closeup.place]}. `, go));
}

export function describe(place: number, choose: (place: number) => void): Node[] {
  const lines = sides.map(({ name, line, texts }) =>
    make("div", "line", make("span", "", `${name ? `${name}, line` : "Line"} ${line[place]}`), make("code", "", texts[line[place]] ?? "")),
  );
  const title = make("h2", "", `At this position: ${page.operations[operations[place]]?.[0] ?? ""}`);
  return [title, ...lines, make("div", "beside", facts(place), pictures(place, choose))];
}
