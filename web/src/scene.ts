// The part, the coloured path and the tool in three dimensions: a pane for each side, under one camera.

import * as THREE from "three";
import { CUT, ERROR, bytes, count, numbers, operations, page, points, sides, surfaceErrors } from "./data";
import type { MachineBody, Measure, Pair, Shape, Side, ToolShape } from "./data";
import { make } from "./dom";
import type { Scale } from "./scale";
import { Viewport } from "./viewport";

export const FAULT = "#e6007e";
export const UNFINISHED = "#c40000";
export const REGIONS = [["#c4c8cc", "flat"], ["#efd9a7", "convex"], ["#a9cbe8", "concave"], ["#d9c2dc", "saddle"]];

const at = (values: Float32Array, place: number): THREE.Vector3 => new THREE.Vector3().fromArray(values, 3 * place);

const PLACES = [...Array(count).keys()].slice(1);

const through = (places: number[]): THREE.BufferGeometry =>
  new THREE.BufferGeometry().setFromPoints(places.map((place) => at(points, place)));

const MANY_FAULTS = 200;
const WITHOUT_VALUE = new THREE.Color("#6b747d");

export const COLOURS: Record<string, string> = { part: "#9aa2aa", stock: "#a9b4ae", fixture: "#8d8478", machine: "#5f87a8" };

type Solid = THREE.Mesh<THREE.BufferGeometry, THREE.MeshLambertMaterial>;

function solid({ role, vertices, triangles }: Shape): Solid {
  const geometry = new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(numbers(vertices), 3));
  geometry.setIndex(new THREE.BufferAttribute(Uint32Array.from(numbers(triangles)), 1));
  const seeThrough = role === "machine" ? { transparent: true, opacity: 0.3, depthWrite: false } : {};
  const looks = { color: COLOURS[role], flatShading: true, side: THREE.DoubleSide, ...seeThrough };
  return Object.assign(new THREE.Mesh(geometry, new THREE.MeshLambertMaterial(looks)), { name: role });
}

/** Gives each vertex of a solid its own colour, or takes those away. */
function tint(mesh: Solid, colourAt?: (vertex: number) => THREE.Color): void {
  if (colourAt) {
    const colours = new Float32Array(3 * mesh.geometry.getAttribute("position").count);
    for (let vertex = 0; 3 * vertex < colours.length; vertex++) colourAt(vertex).toArray(colours, 3 * vertex);
    mesh.geometry.setAttribute("color", new THREE.BufferAttribute(colours, 3));
  }
  mesh.material.color.set(colourAt ? "#ffffff" : COLOURS[mesh.name]);
  Object.assign(mesh.material, { vertexColors: !!colourAt, needsUpdate: true });
}

function shade(scale: Scale, value: number): THREE.Color {
  const [r, g, b] = scale.colour(value);
  return new THREE.Color().setRGB(r / 255, g / 255, b / 255, THREE.SRGBColorSpace);
}

/** Where a part of the machine stands, seen from the workpiece, at one place of the path. */
function placement(body: MachineBody, side: Side, place: number): THREE.Matrix4 {
  const whole = new THREE.Matrix4();
  for (const axis of body.axes) {
    const centre = new THREE.Vector3().fromArray(axis.centre);
    const angle = THREE.MathUtils.degToRad(side.angles[axis.place][place] || 0);
    whole.premultiply(new THREE.Matrix4().makeTranslation(centre.clone().negate()));
    whole.premultiply(new THREE.Matrix4().makeRotationAxis(new THREE.Vector3().fromArray(axis.direction), angle));
    whole.premultiply(new THREE.Matrix4().makeTranslation(centre));
  }
  return whole;
}

function toolModel(shape: ToolShape): THREE.Group {
  const body = (outline: Pair[], color: string, opacity: number): THREE.Mesh =>
    new THREE.Mesh(
      new THREE.LatheGeometry(outline.map((point) => new THREE.Vector2(...point)), 40),
      new THREE.MeshLambertMaterial({ color, opacity, transparent: opacity < 1, depthWrite: opacity === 1, flatShading: true }),
    );
  const bodies = shape.bodies.map(({ outline, assumed }) => body(outline, "#59636e", assumed ? 0.15 : 0.45));
  return new THREE.Group().add(body(shape.cutter, "#d9a520", 1), ...bodies);
}

/** Draws in front of the surface that it lies on, by a distance that a chord or a coarse mesh may stand off. */
function raised<M extends THREE.Material>(material: M, lift: number): M {
  material.onBeforeCompile = (shader): void => {
    const moved = `mvPosition.z += ${lift.toFixed(5)}; gl_Position = projectionMatrix * mvPosition;`;
    shader.vertexShader = shader.vertexShader.replace("#include <project_vertex>", `#include <project_vertex>\n${moved}`);
  };
  return material;
}

class Pane {
  readonly scene = new THREE.Scene();
  /** Rapids, and the moves in the air that have no value in the chosen measure. */
  readonly others: THREE.LineSegments;
  readonly feeds: THREE.LineSegments;
  /** The part if there is one, the cut stock, and the fixtures. */
  readonly solids = page.shapes.map(solid);
  readonly machine = new THREE.Group();
  private readonly tools = new Map<number, THREE.Group>();

  constructor(readonly side: Side, readonly light: THREE.DirectionalLight, lift: number) {
    const lines = (looks: THREE.LineBasicMaterialParameters): THREE.LineSegments =>
      new THREE.LineSegments(new THREE.BufferGeometry(), raised(new THREE.LineBasicMaterial(looks), lift));
    this.feeds = lines({ vertexColors: true });
    this.others = lines({ color: "#9aa3ab" });
    this.others.visible = false;
    page.machine.forEach((body) => this.machine.add(Object.assign(solid(body.shape), { matrixAutoUpdate: false })));
    this.machine.visible = false;
    // A lone fault must be seen through the part, but thousands of them would hide it.
    const faulty = PLACES.filter((place) => side.state[place] > CUT);
    const marks = new THREE.PointsMaterial({ color: FAULT, size: faulty.length > MANY_FAULTS ? 2 : 7, sizeAttenuation: false, depthTest: false });
    const faults = new THREE.Points(through(faulty), marks);
    faults.renderOrder = 1;
    const left = new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(numbers(page.unfinished), 3));
    this.scene.add(new THREE.Points(left, raised(new THREE.PointsMaterial({ color: UNFINISHED, size: 3, sizeAttenuation: false }), 0.25 * lift)));
    this.scene.add(new THREE.AmbientLight("#ffffff", 1.2), light, this.feeds, this.others, this.machine, faults, ...this.solids);
    this.showStock(false);
  }

  paint(values: Float32Array, scale: Scale): void {
    const isKnown = (place: number): boolean => !isNaN(values[place]) && !isNaN(values[place - 1]);
    // A flat end has no flute engagement, but its cuts must still be seen.
    const isShown = (place: number): boolean => isKnown(place) || Math.min(this.side.state[place - 1], this.side.state[place]) >= CUT;
    const shown = PLACES.filter(isShown).flatMap((place) => [place - 1, place]);
    const others = PLACES.filter((place) => !isShown(place)).flatMap((place) => [place - 1, place]);
    for (const [lines, ends] of [[this.feeds, shown], [this.others, others]] as const) {
      lines.geometry.dispose();
      lines.geometry = through(ends);
    }
    const colours = shown.flatMap((place) => (isNaN(values[place]) ? WITHOUT_VALUE : shade(scale, values[place])).toArray());
    this.feeds.geometry.setAttribute("color", new THREE.Float32BufferAttribute(colours, 3));
  }

  /** Colours the first shape by its errors. Without any, a planned part shows its curvature, and any other is plain. */
  paintSurface(errors: Float32Array | undefined, scale: Scale): void {
    const [main, regions] = [this.solids[0], page.shapes[0].regions && bytes(page.shapes[0].regions)];
    const plain = new THREE.Color(COLOURS[main.name]);
    if (errors) tint(main, (vertex) => (isNaN(errors[vertex]) ? plain : shade(scale, errors[vertex])));
    else tint(main, regions ? (vertex): THREE.Color => new THREE.Color(REGIONS[regions[vertex]][0]) : undefined);
  }

  /** The cut stock takes the part's place, since the two would flicker through each other. */
  showStock(visible: boolean): void {
    if (this.solids[0].name !== "part") return;
    [this.solids[0].visible, this.solids[1].visible] = [!visible, visible];
  }

  show(place: number): void {
    this.machine.children.forEach((mesh, body) => mesh.matrix.copy(placement(page.machine[body], this.side, place)));
    const index = page.operations[operations[place]]?.[1] ?? -1;
    const shape = page.tools[index];
    if (shape && !this.tools.has(index)) {
      this.tools.set(index, toolModel(shape));
      this.scene.add(this.tools.get(index)!);
    }
    for (const [tool, model] of this.tools) {
      model.visible = tool === index;
      model.position.copy(at(this.side.tip, place));
      model.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), at(this.side.axis, place));
    }
  }
}

export class View {
  readonly element: HTMLElement;
  private readonly viewport: Viewport;
  private readonly panes: Pane[];
  private readonly size: number;

  constructor(first: number, choose: (place: number) => void) {
    const box = new THREE.Box3().setFromArray(numbers(page.shapes[0].vertices));
    sides[0].state.forEach((state, place) => state >= CUT && box.expandByPoint(at(points, place)));
    this.size = box.getSize(new THREE.Vector3()).length() || 1;
    this.panes = sides.map((side) => new Pane(side, new THREE.DirectionalLight("#ffffff", 1.9), 0.008 * this.size));
    this.viewport = new Viewport(0.92 * this.size, sides.length, () => this.draw());
    this.lookAt(box.getCenter(new THREE.Vector3()), at(sides[0].axis, first));
    this.viewport.renderer.setScissorTest(true);
    this.viewport.renderer.domElement.addEventListener("dblclick", (event) => choose(this.placeUnder(event)));
    this.element = this.viewport.element;
    this.element.append(make("div", "titles", ...sides.map((side) => make("b", "", side.name))));
  }

  /** From the tool's side of the part, but turned so that the holder does not hide the cut. */
  private lookAt(centre: THREE.Vector3, toolAxis: THREE.Vector3): void {
    const { camera, controls } = this.viewport;
    const level = new THREE.Vector3(toolAxis.x, toolAxis.y, 0);
    const eye = (level.length() > 0.3 ? level.normalize() : new THREE.Vector3(0, -1, 0)).applyAxisAngle(new THREE.Vector3(0, 0, 1), 0.75);
    const reach = 4 * this.size + (page.machine.length ? 3000 : 500);
    camera.position.copy(eye.setZ(toolAxis.z < -0.3 ? -0.7 : 0.7).setLength(reach).add(centre));
    camera.far = 2 * reach;
    controls.target.copy(centre);
    controls.update();
  }

  /** Of the places near the pointer, the one in front. */
  private placeUnder(event: MouseEvent): number {
    const [width, height] = this.viewport.paneSize();
    let best = { place: 0, rank: Infinity };
    for (let place = 0; place < count; place++) {
      const seen = at(points, place).project(this.viewport.camera);
      const miss = Math.hypot(((seen.x + 1) / 2) * width - (event.offsetX % width), ((1 - seen.y) / 2) * height - event.offsetY);
      const rank = miss < 6 ? seen.z : miss;
      if (rank < best.rank) best = { place, rank };
    }
    return best.place;
  }

  private draw(): void {
    const [width, height] = this.viewport.paneSize();
    this.panes.forEach((pane, index) => {
      this.viewport.renderer.setViewport(index * width, 0, width, height);
      this.viewport.renderer.setScissor(index * width, 0, width, height);
      this.viewport.render(pane.scene, pane.light);
    });
  }

  paint(measure: Measure, scale: Scale): void {
    this.panes.forEach((pane, index) => {
      pane.paint(measure.values[index], scale);
      pane.paintSurface(measure.name === ERROR ? surfaceErrors[index] : undefined, scale);
    });
    this.viewport.redraw();
  }

  showPath(visible: boolean): void {
    this.panes.forEach((pane) => (pane.feeds.visible = visible));
    this.viewport.redraw();
  }

  showStock(visible: boolean): void {
    this.panes.forEach((pane) => pane.showStock(visible));
    this.viewport.redraw();
  }

  showOthers(visible: boolean): void {
    this.panes.forEach((pane) => (pane.others.visible = visible));
    this.viewport.redraw();
  }

  /** The machine is far larger than the part, so the view steps back to take it in. */
  showMachine(visible: boolean): void {
    this.panes.forEach((pane) => (pane.machine.visible = visible));
    const size = new THREE.Box3().setFromObject(this.panes[0].machine).getSize(new THREE.Vector3()).length();
    this.viewport.camera.zoom = visible ? Math.min(1, this.size / size) : 1;
    this.viewport.camera.updateProjectionMatrix();
    this.viewport.redraw();
  }

  show(place: number): void {
    this.panes.forEach((pane) => pane.show(place));
    this.viewport.redraw();
  }
}
