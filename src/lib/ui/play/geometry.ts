/** Where the parts of a claimed machine go, in sixteenths of a rem. */
import type { Pigeonholes } from '$lib/engine/pumping/pigeonholes';

export const RADIUS = 15;
export const END_RADIUS = 12;
const [MARGIN, WIDEST_PITCH, LONGEST_RUN] = [34, 104, 130];
const LOOP_HEIGHT = 50;
const MAX_LAPS = 4n;

export class Geometry {
  /** The height of the row of states. */
  readonly row: number;
  readonly height: number;
  readonly pitch: number;
  /** The last state that a word has reached. */
  readonly lastUsed: number;

  constructor(
    private readonly machine: Pigeonholes,
    private readonly width: number
  ) {
    this.row = machine.closing === undefined ? RADIUS + 6 : LOOP_HEIGHT + 8;
    this.height = this.row + 88;
    this.pitch = Math.min(
      (width - 2 * MARGIN + 10) / Math.max(machine.holes.length - 1, 1),
      WIDEST_PITCH
    );
    this.lastUsed = machine.holes.findLastIndex(({ word }) => word !== undefined);
  }

  x(hole: number): number {
    return MARGIN + hole * this.pitch;
  }

  /** The edge that closes the loop, from one rim to the other, and where its label goes. */
  get closing(): { path: string; x: number; y: number } {
    const [from, to] = [this.x(this.lastUsed), this.x(this.machine.shared)];
    const [rim, top] = [this.row - RADIUS + 2, this.row - LOOP_HEIGHT + 2];
    const [inset, spread] = from === to ? [8, 20] : [0, -(from - to) / 8];
    return {
      path: `M${from + inset} ${rim}C${from + spread} ${top} ${to - spread} ${top} ${to - inset} ${rim - 3}`,
      x: (from + to) / 2,
      y: top + 2
    };
  }

  /** The way on from the shared state. It passes between the words under the states, to whichever side has room. */
  get onward(): { path: string; x: number; y: number; labelX: number; side: number } {
    const start = this.x(this.machine.shared);
    const side = start < this.width / 2 ? 1 : -1;
    const channel = start + (side * this.pitch) / 2;
    const room = side > 0 ? this.width - channel : channel;
    const x = channel + side * Math.min(room - END_RADIUS - 2, LONGEST_RUN);
    const y = this.height - END_RADIUS - 2;
    const path = `M${start + side * 11} ${this.row + 11}Q${channel} ${this.row + 16} ${channel} ${this.row + 36}V${y - 10}q0 10 ${side * 10} 10H${x - side * (END_RADIUS + 3)}`;
    return { path, x, y, side, labelX: (channel + x) / 2 };
  }

  /** The whole run, with the loop taken this often, or a few times if that is many. */
  run(times: bigint, goesOn: boolean): string {
    const along = (hole: number): string => `L${this.x(hole)} ${this.row}`;
    const shared = along(this.machine.shared);
    const lap = along(this.lastUsed) + this.closing.path.replace('M', 'L') + shared;
    const { path, x } = this.onward;
    const laps = lap.repeat(Number(times < MAX_LAPS ? times : MAX_LAPS));
    const onward = goesOn ? `${path.replace('M', 'L')}H${x}` : `v${-RADIUS}`;
    return `M${this.x(0)} ${this.row}${shared}${laps}${onward}`;
  }
}
