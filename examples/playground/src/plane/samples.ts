import { randomLcg, randomNormal } from "d3-random";
import type { Point, Position } from "./geometry.ts";

interface Shape {
  readonly classes: number;
  readonly noise: number;
  /** The centre line of a class, for `t` from 0 to 1. */
  curve(label: number, t: number): Position;
}

const POINTS = 150;
const { PI, cos, sin } = Math;
const polar = (radius: number, angle: number): Position => [
  1.35 * radius * cos(angle),
  radius * sin(angle),
];

/** The samples, by name. */
export const SAMPLES: Record<string, Shape> = {
  Moons: {
    classes: 2,
    noise: 0.15,
    curve(label, t) {
      const side = label === 0 ? 1 : -1;
      return [side * (1.05 * cos(PI * t) - 0.52), side * (1.05 * sin(PI * t) - 0.24)];
    },
  },
  Clouds: {
    classes: 2,
    noise: 0.3,
    curve: (label, t) => [1.4 * label - 0.9 + 0.4 * t, 0.4 * label + 0.1 - 0.6 * t],
  },
  Rings: {
    classes: 2,
    noise: 0.09,
    curve: (label, t) => polar(0.35 + 0.6 * label, 2 * PI * t),
  },
  "Three spirals": {
    classes: 3,
    noise: 0.05,
    curve: (label, t) => polar(0.15 + t, 1.3 * PI * t + (2 * PI * label) / 3),
  },
};

/** The same points each time, with the classes taking turns as in a stream. */
export function drawSample({ classes, noise, curve }: Shape): Point[] {
  const random = randomLcg(0.5);
  const jitter = randomNormal.source(random)(0, noise);
  return Array.from({ length: POINTS }, (_, index) => {
    const label = index % classes;
    const [x, y] = curve(label, random());
    return { at: [x + jitter(), y + jitter()], label };
  });
}
