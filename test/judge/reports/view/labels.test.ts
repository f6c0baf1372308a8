import { expect, test } from "vitest";
import { USUAL_SHAPES } from "../../../../judge/grading/growth/inputs.js";
import { callTimeLabel, shapeLabels } from "../../../../judge/reports/view/labels.js";

test("every shape that growth is measured on has words", () => {
  expect(Object.keys(shapeLabels)).toEqual(expect.arrayContaining([...USUAL_SHAPES]));
});

test("a call's time takes the unit that suits it", () => {
  expect([0.00028, 0.0151, 12.3, 2500].map(callTimeLabel)).toEqual(["280 ns", "15 µs", "12 ms", "2.5 s"]);
});
