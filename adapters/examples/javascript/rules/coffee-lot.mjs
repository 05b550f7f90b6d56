// Whether a lot of coffee may be delivered (oc056.XVI.1 and oc056.XVI.5.d).

import { sum } from "../core/exact.mjs";

const CUPS = ["strictly-soft", "soft", "softish", "hard"];
const COLOURS = ["green", "greenish"];
const LOT_KG = 6000;

// Shares are in percent. Each limit is [smallest screen, largest screen, least share, most share].
const FORMATIONS = {
  "flat-17-18": {
    otherShape: 0,
    limits: [[18, Infinity, 35, 100], [16, 16, 0, 10], [0, 15, 0, 0]],
  },
  "flat-15-16": {
    otherShape: 10,
    limits: [[16, Infinity, 30, 100], [13, 14, 0, 30], [13, 13, 0, 10], [0, 12, 0, 0]],
  },
  peaberry: {
    otherShape: 10,
    limits: [[9, 9, 0, 20], [0, 8, 0, 0]],
  },
};

const BIG_BAGS = {
  1200: { side: "1.08", height: ["1.40", "1.40"], tare: ["3.00", "3.70"], fabricGsm: 0 },
  1500: { side: "1.25", height: ["1.30", "1.35"], tare: ["5.00", "5.50"], fabricGsm: 220 },
};

function hasQuality(p) {
  const [type, points = 0] = p.grade.split("-").map(Number);
  return (
    (type < 4 || (type === 4 && points <= 25)) &&
    CUPS.includes(p.cup) &&
    COLOURS.includes(p.colour) &&
    !p.faults?.length &&
    !p.bored_pct.isAbove(8) &&
    !p.head_bean_pct.isAbove(1)
  );
}

function fitsFormation({ formation, screens_pct, other_shape_pct }) {
  const { otherShape, limits } = FORMATIONS[formation];
  const holds = ([smallest, largest, least, most]) => {
    const inRange = ([screen]) => Number(screen) >= smallest && Number(screen) <= largest;
    return sum([...screens_pct].filter(inRange).map(([, share]) => share)).isWithin(least, most);
  };
  return !other_shape_pct.isAbove(otherShape) && limits.every(holds);
}

function isWellPacked(p) {
  const bag = BIG_BAGS[p.bag_capacities_kg[0]];
  return (
    bag !== undefined &&
    new Set(p.bag_capacities_kg).size === 1 &&
    p.bag_width_m.equals(bag.side) &&
    p.bag_length_m.equals(bag.side) &&
    p.bag_height_m.isWithin(...bag.height) &&
    p.bag_tare_kg.isWithin(...bag.tare) &&
    (p.bag_fabric_gsm ?? 0) >= bag.fabricGsm
  );
}

export function lot(p) {
  const isOneLot = p.weight_kg.equals(LOT_KG) && p.warehouses === 1;
  return { deliverable: isOneLot && hasQuality(p) && fitsFormation(p) && isWellPacked(p) };
}
