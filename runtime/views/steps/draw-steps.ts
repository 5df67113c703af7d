import type { Size } from "../../stage/drawing/geometry";
import type { Box } from "../area";
import type { LoopNote } from "../notes/loop-reader";
import type { Selection } from "../notes/selection";
import { fillRounded, NEUTRAL } from "../panel";
import type { StepRow } from "./rows";

export interface Lane extends StepRow {
  name: string;
  isMuted: boolean;
  notes: LoopNote[];
}

interface StepGrid {
  lanes: Lane[];
  firstBar: number;
  bars: number;
  /** The number of steps in a bar. */
  steps: number;
  beatsPerBar: number;
  nowBars: number;
  isPlaying: boolean;
  labels: boolean;
  colourOf: Selection["colourOf"];
}

const FLASH_BARS = 1 / 8;
/** A row of several pitches is as high as this many rows of drums. */
const PITCHED_ROWS = 2;
/** How much of its row's height a pitch takes, when there are several. */
const PITCH_SHARE = 0.3;

const heightOf = ({ lowest, highest }: Lane): number => (highest > lowest ? PITCHED_ROWS : 1);

export function drawSteps(context: CanvasRenderingContext2D, { width, height }: Size, grid: StepGrid): void {
  const margin = Math.min(width, height) / 25;
  const left = margin + (grid.labels ? width / 10 : 0);
  const gridWidth = width - margin - left;
  const rows = grid.lanes.reduce((sum, lane) => sum + heightOf(lane), 0);
  const rowHeight = Math.min((height - 2 * margin) / rows, gridWidth / 11);

  context.font = `600 ${Math.min(rowHeight * 0.5, width / 42)}px system-ui, sans-serif`;
  context.textAlign = "right";
  context.textBaseline = "middle";
  let y = (height - rows * rowHeight) / 2;
  for (const lane of grid.lanes) {
    const box = { x: left, y, width: gridWidth, height: rowHeight * heightOf(lane) };
    const gap = Math.min(rowHeight, gridWidth / (grid.steps * grid.bars)) / 8;
    drawCells(context, box, gap, grid);
    drawHits(context, box, gap, lane, grid);
    context.fillStyle = grid.colourOf(lane.note);
    context.globalAlpha = lane.isMuted ? 0.35 : 1;
    if (grid.labels) context.fillText(lane.name, left - width / 70, y + box.height / 2, left - margin);
    y += box.height;
  }
}

function inset({ x, y, width, height }: Box, gap: number): Box {
  return { x: x + gap / 2, y: y + gap / 2, width: Math.max(width - gap, width / 2), height: height - gap };
}

function drawCells(context: CanvasRenderingContext2D, box: Box, gap: number, grid: StepGrid): void {
  const { steps, bars, beatsPerBar, firstBar, nowBars } = grid;
  const width = box.width / (steps * bars);
  const now = Math.floor((nowBars - firstBar) * steps);
  context.fillStyle = NEUTRAL;
  for (let step = 0; step < steps * bars; step++) {
    const beat = Math.floor(((step % steps) * beatsPerBar) / steps);
    context.globalAlpha = step === now ? 0.42 : beat % 2 === 0 ? 0.17 : 0.1;
    fillRounded(context, inset({ ...box, x: box.x + step * width, width }, gap), gap * 1.3);
  }
}

function drawHits(
  context: CanvasRenderingContext2D,
  box: Box,
  gap: number,
  lane: Lane,
  grid: StepGrid,
): void {
  const { firstBar, bars, nowBars } = grid;
  const xAt = (position: number): number => box.x + (box.width * (position - firstBar)) / bars;
  const spread = lane.highest - lane.lowest;
  const height = spread > 0 ? box.height * PITCH_SHARE : box.height;

  for (const { note, bars: start, endBars } of lane.notes) {
    const end = lane.sound === undefined ? endBars : Math.min(endBars, start + 1 / grid.steps);
    const x = xAt(Math.max(start, firstBar));
    const right = xAt(Math.min(end, firstBar + bars));
    if (right - x < 1e-3) continue;
    const y = box.y + (spread > 0 ? ((box.height - height) * (lane.highest - note.noteNumber)) / spread : 0);
    const cell = { x, y, width: right - x, height };
    const isHeard = grid.isPlaying && !lane.isMuted && nowBars >= start;
    const flash = isHeard ? Math.max(0, 1 - (nowBars - start) / FLASH_BARS) : 0;

    context.fillStyle = grid.colourOf(note);
    if (flash > 0) {
      context.globalAlpha = 0.25 * flash;
      fillRounded(context, inset(cell, -2 * gap), gap * 2.6);
    }
    context.globalAlpha = lane.isMuted ? 0.2 : Math.min(1, 0.3 + 0.9 * note.attack);
    fillRounded(context, inset(cell, Math.min(gap, height / 2)), gap * 1.3);
    if (flash === 0) continue;
    context.fillStyle = "white";
    context.globalAlpha = 0.8 * flash;
    context.fill();
  }
}
