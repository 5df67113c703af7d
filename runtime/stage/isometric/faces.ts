import { checkChoice, checkNumber, checkObject } from "../arguments";
import type { Point, Size } from "../drawing/geometry";
import { checkPaint, isInvisible } from "../drawing/paint";
import { INK } from "../drawing/painter";
import type { IsometricView } from "./isometric-view";
import { shaded } from "./shading";

type Tile = NonNullable<Parameters<IsometricView["addTileAt"]>[0]>;

interface Face extends Required<Pick<Tile, "isoX" | "isoY" | "isoZ" | "fill" | "stroke" | "opacity">> {
  corners: Point[];
  lightening: number;
}

const TILE = { width: 50, height: 25 };
const EXAMPLE = "context.addCuboidAt({ isoX: 0, isoY: 0, lengthZ: 2 })";

/** One tile's step along each axis, on the stage. */
const X = { x: TILE.width / 2, y: -TILE.height / 2 };
const Y = { x: -X.x, y: X.y };
const Z = { x: 0, y: -TILE.height };

/** The axes of a face's width and height, and how much lighter it is. */
const TYPES = { base: [X, Y, 0], "side-left": [Y, Z, 0.05], "side-right": [X, Z, -0.05] } as const;

/** Gathers the faces that a frame's isometric objects add, and draws them. */
export class IsometricFaces {
  size: Size = { width: 0, height: 0 };
  readonly view: IsometricView;
  readonly #faces: Face[] = [];

  constructor() {
    const size = (): Size => this.size;
    this.view = {
      tileWidth: TILE.width,
      tileHeight: TILE.height,
      get contextWidth() {
        return size().width;
      },
      get contextHeight() {
        return size().height;
      },
      addTileAt: (tile = {}) => this.#add(tile),
      addCuboidAt: (cuboid = {}) => {
        checkObject(cuboid, "addCuboidAt's argument", EXAMPLE);
        const { lengthX = 1, lengthY = 1, lengthZ = 1, isoX = 0, isoY = 0 } = cuboid;
        for (const [name, value] of Object.entries({ lengthX, lengthY, lengthZ }))
          checkNumber(value, name, EXAMPLE);
        this.#add({ ...cuboid, type: "side-right", width: lengthX, height: lengthZ });
        this.#add({ ...cuboid, type: "side-left", width: lengthY, height: lengthZ });
        // A step along both x and y looks like one up, and keeps the top in its block's layer.
        this.#add({ ...cuboid, isoX: isoX + lengthZ, isoY: isoY + lengthZ, width: lengthX, height: lengthY });
      },
    };
  }

  get isEmpty(): boolean {
    return this.#faces.length === 0;
  }

  /** Draws the faces layer by layer, each from its back, and forgets them. */
  draw(context: CanvasRenderingContext2D): void {
    const faces = this.#faces.splice(0).sort((a, b) => a.isoZ - b.isoZ || b.isoY - a.isoY || b.isoX - a.isoX);
    context.lineWidth = 2;
    for (const { corners, fill, stroke, opacity, lightening } of faces) {
      context.beginPath();
      for (const { x, y } of corners) context.lineTo(x, y);
      context.closePath();
      context.globalAlpha = 1;
      context.strokeStyle = stroke;
      if (!isInvisible(stroke)) context.stroke();
      if (isInvisible(fill)) continue;
      context.globalAlpha = Math.min(1, Math.max(0, opacity));
      context.fillStyle = shaded(context, fill, lightening);
      context.fill();
    }
  }

  #add(tile: Tile): void {
    checkObject(tile, "addTileAt's argument", "context.addTileAt({ isoX: 0, isoY: 0 })");
    const { isoX = 0, isoY = 0, isoZ = 0, width = 1, height = 1, scale = 1, opacity = 1 } = tile;
    const {
      translateX = 0,
      translateY = 0,
      translateZ = 0,
      type = "base",
      fill = INK,
      stroke = "transparent",
    } = tile;
    const numbers = { isoX, isoY, isoZ, width, height, scale, opacity, translateX, translateY, translateZ };
    for (const [name, value] of Object.entries(numbers)) checkNumber(value, name, EXAMPLE);
    checkChoice(type, "A tile's type", Object.keys(TYPES));
    if (!isInvisible(fill)) checkPaint(fill, "fill");
    if (!isInvisible(stroke)) checkPaint(stroke, "stroke");

    const [across, up, lightening] = TYPES[type];
    const front = {
      x: this.size.width / 2 + (isoX - isoY) * X.x + translateX - translateY,
      y:
        (this.size.height + TILE.height - translateX - translateY) / 2 +
        (isoX + isoY) * X.y +
        isoZ * Z.y -
        translateZ,
    };
    const cornerAt = (along: number, upward: number): Point => {
      const [wide, high] = [width * (0.5 + along * scale), height * (0.5 + upward * scale)];
      return { x: front.x + wide * across.x + high * up.x, y: front.y + wide * across.y + high * up.y };
    };
    const corners = [cornerAt(-0.5, -0.5), cornerAt(0.5, -0.5), cornerAt(0.5, 0.5), cornerAt(-0.5, 0.5)];
    this.#faces.push({ isoX, isoY, isoZ, corners, fill, stroke, opacity, lightening });
  }
}
