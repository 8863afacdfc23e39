// The part in three dimensions, with each face outlined and coloured on its own.

import * as THREE from "three";
import { Viewport } from "../viewport";
import { corners, faceOfVertex, vertices } from "./data";

/** The directions from which the buttons look at the part. Straight down is avoided, since Z is the camera's up. */
export const VIEWPOINTS: Record<string, THREE.Vector3Tuple> = {
  Corner: [0.6, -0.8, 0.75],
  Top: [0, -1e-4, 1],
  Bottom: [0, -1e-4, -1],
  Front: [0, -1, 0],
  Back: [0, 1, 0],
  Left: [-1, 0, 0],
  Right: [1, 0, 0],
};

/** The ends of the edges that only one triangle has. As faces share no vertex, those are the faces' outlines. */
function outlines(): number[] {
  const count = faceOfVertex.length;
  const unpaired = new Set<number>();
  for (let first = 0; first < corners.length; first += 3) {
    for (let side = 0; side < 3; side++) {
      const [from, to] = [corners[first + side], corners[first + ((side + 1) % 3)]];
      const edge = Math.min(from, to) * count + Math.max(from, to);
      if (!unpaired.delete(edge)) unpaired.add(edge);
    }
  }
  return [...unpaired].flatMap((edge) => [Math.floor(edge / count), edge % count]);
}

/** The diameter of the sphere about the origin that holds the part. The origin is the middle of the part's box. */
function diameter(): number {
  let radius = 0;
  for (let first = 0; first < vertices.length; first += 3) {
    radius = Math.max(radius, Math.hypot(vertices[first], vertices[first + 1], vertices[first + 2]));
  }
  return 2 * radius || 1;
}

function surface(positions: THREE.BufferAttribute): THREE.Mesh {
  const geometry = new THREE.BufferGeometry().setAttribute("position", positions);
  geometry.setAttribute("color", new THREE.BufferAttribute(new Float32Array(vertices.length), 3));
  geometry.setIndex(new THREE.BufferAttribute(corners, 1));
  // The surface is drawn slightly behind itself, so that its outlines are not half hidden in it.
  const behind = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  return new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ vertexColors: true, flatShading: true, side: THREE.DoubleSide, ...behind }));
}

export class View {
  private readonly scene = new THREE.Scene();
  private readonly light = new THREE.DirectionalLight("#ffffff", 1.9);
  private readonly part: THREE.Mesh;
  private readonly size = diameter();
  private readonly viewport: Viewport = new Viewport(this.size, 1, () => this.viewport.render(this.scene, this.light));
  readonly element = this.viewport.element;

  constructor() {
    const positions = new THREE.BufferAttribute(vertices, 3);
    const edges = new THREE.BufferGeometry().setAttribute("position", positions).setIndex(outlines());
    const lines = new THREE.LineSegments(edges, new THREE.LineBasicMaterial({ color: "#39424b" }));
    this.part = surface(positions);
    this.scene.add(new THREE.AmbientLight("#ffffff", 1.2), this.light, this.part, lines);
    Object.assign(this.viewport.camera, { near: 0, far: 8 * this.size });
    this.lookFrom(VIEWPOINTS.Corner);
  }

  /** Shows the whole part from a direction. */
  lookFrom(direction: THREE.Vector3Tuple): void {
    this.viewport.controls.target.set(0, 0, 0);
    this.viewport.camera.position.fromArray(direction).setLength(4 * this.size);
    this.viewport.camera.zoom = 1;
    this.viewport.camera.updateProjectionMatrix();
    this.viewport.controls.update();
    this.viewport.redraw();
  }

  /** The face in front under the pointer, if there is one. */
  faceUnder(event: MouseEvent): number | undefined {
    const box = this.viewport.renderer.domElement.getBoundingClientRect();
    const across = (event.clientX - box.left) / box.width;
    const down = (event.clientY - box.top) / box.height;
    const ray = new THREE.Raycaster();
    this.viewport.camera.updateMatrixWorld();
    ray.setFromCamera(new THREE.Vector2(2 * across - 1, 1 - 2 * down), this.viewport.camera);
    const triangle = ray.intersectObject(this.part).at(0)?.face;
    return triangle ? faceOfVertex[triangle.a] : undefined;
  }

  paint(colourOf: (face: number) => THREE.Color): void {
    const colours = this.part.geometry.getAttribute("color");
    faceOfVertex.forEach((face, vertex) => colourOf(face).toArray(colours.array, 3 * vertex));
    colours.needsUpdate = true;
    this.viewport.redraw();
  }
}
