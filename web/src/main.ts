// Builds the views, and keeps them on one chosen position.

import { Charts } from "./charts";
import { CUT, along, count, measures, page, sides } from "./data";
import { figure, key, make } from "./dom";
import { closeups, describe } from "./position";
import { Scale } from "./scale";
import { FAULT, REGIONS, View } from "./scene";

/** A fault if there is one, else a close-up at which the first measure gains much without being a freak. */
function opening(): number {
  const fault = page.targets.find((place) => sides.at(-1)!.state[place] > CUT);
  const values = measures[0]?.values;
  const gain = (place: number): number => (values ? values[0][place] - (values[1]?.[place] ?? 0) : 0) || 0;
  const ranked = closeups.map(({ closeup }) => closeup.place).sort((a, b) => gain(a) - gain(b));
  return fault ?? ranked[Math.floor(0.8 * ranked.length)] ?? 0;
}

function button(label: string, act: () => void): HTMLButtonElement {
  const element = make("button", "", label);
  element.addEventListener("click", act);
  return element;
}

function colouring(view: View | undefined): HTMLElement {
  const legend = make("span", "");
  const buttons = measures.map((measure, index) =>
    button(measure.name, () => {
      const scale = Scale.of(measure);
      view?.paint(measure, scale);
      legend.replaceChildren(scale.legend(measure.unit));
      buttons.forEach((own, other) => own.setAttribute("aria-pressed", String(other === index)));
    }),
  );
  buttons[0]?.click();
  const rapids = Object.assign(make("input", ""), { type: "checkbox" });
  rapids.addEventListener("change", () => view?.showOthers(rapids.checked));
  const machine = Object.assign(make("input", ""), { type: "checkbox", id: "machine" });
  machine.addEventListener("change", () => view?.showMachine(machine.checked));
  const switches = [make("label", "", rapids, "rapids and other moves")];
  if (page.machine.length > 0) switches.push(make("label", "", machine, "the machine"));
  return make("div", "controls", "Colour by", ...buttons, legend, ...switches);
}

function start(root: HTMLElement): void {
  const scrubber = Object.assign(make("input", ""), { type: "range", id: "scrubber", min: "0", max: String(count - 1), ariaLabel: "Position along the path" });
  const [distance, position] = [make("output", ""), Object.assign(make("section", ""), { id: "position" })];
  const choose = (wanted: number): void => {
    const place = Math.min(Math.max(wanted, 0), count - 1);
    scrubber.valueAsNumber = place;
    distance.textContent = `${figure(along[place])} of ${figure(along[count - 1])} mm`;
    position.replaceChildren(...describe(place, choose));
    view?.show(place);
    charts.show(place);
  };
  const first = opening();
  const view = document.createElement("canvas").getContext("webgl2") ? new View(first, choose) : undefined;
  const charts = new Charts(choose);
  let timer: number | undefined;
  const play = button("Play", () => {
    clearInterval(timer);
    timer = timer ? undefined : window.setInterval(() => choose((scrubber.valueAsNumber + 1) % count), 40);
    play.textContent = timer ? "Pause" : "Play";
  });
  const marks = [
    ...(sides.some((side) => side.state.some((state) => state > CUT)) ? [key(FAULT, "gouge or collision")] : []),
    ...(page.shapes[0]?.regions ? REGIONS.map(([colour, name]) => key(colour, name)) : []),
  ];
  const thinned = count < page.total ? ` ${count} of ${page.total} positions are shown: the corners and every peak.` : "";
  root.append(
    make(
      "section",
      "",
      colouring(view),
      view?.element ?? make("p", "", "This browser has no WebGL, so the part cannot be shown."),
      make("div", "controls", play, scrubber, distance),
      make("p", "hint", ...marks, `Drag to turn, right-drag to move, scroll to zoom, double-click to put the tool there.${thinned}`),
    ),
    position,
    charts.element,
  );
  scrubber.addEventListener("input", () => choose(scrubber.valueAsNumber));
  for (const link of document.querySelectorAll<HTMLElement>("a[data-target]")) {
    link.addEventListener("click", () => choose(page.targets[Number(link.dataset.target)]));
  }
  choose(first);
}

if (count > 0) start(document.getElementById("view")!);
