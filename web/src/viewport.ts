// A canvas with a camera that orbits a solid and keeps it in frame. Both pages draw on one.

import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { make } from "./dom";

export class Viewport {
  readonly element = make("div", "scene");
  readonly renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
  readonly camera = new THREE.OrthographicCamera();
  readonly controls: OrbitControls;
  private isQueued = false;

  /** The canvas is split into so many panes, side by side. Each shows `span` mm across its shorter side. */
  constructor(private readonly span: number, private readonly panes: number, private readonly draw: () => void) {
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, this.renderer.domElement);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.redraw());
    this.renderer.setClearColor("#f4f6f8");
    this.renderer.setPixelRatio(devicePixelRatio);
    this.element.append(this.renderer.domElement);
    new ResizeObserver(() => this.resize()).observe(this.element);
  }

  /** The width and the height of one pane, in pixels. */
  paneSize(): [number, number] {
    return [this.element.clientWidth / this.panes, this.element.clientHeight];
  }

  /** Draws at the next frame, however often it is called before that. */
  redraw(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    requestAnimationFrame(() => {
      this.isQueued = false;
      this.draw();
    });
  }

  /** The light comes from over the viewer's shoulder. */
  render(scene: THREE.Scene, light: THREE.DirectionalLight): void {
    light.position.set(0.3, 0.6, 1).applyQuaternion(this.camera.quaternion);
    this.renderer.render(scene, this.camera);
  }

  private resize(): void {
    const [width, height] = this.paneSize();
    const perPixel = this.span / Math.min(width, height);
    const [right, top] = [(perPixel * width) / 2, (perPixel * height) / 2];
    Object.assign(this.camera, { left: -right, right, top, bottom: -top }).updateProjectionMatrix();
    this.renderer.setSize(this.element.clientWidth, height);
    this.redraw();
  }
}
