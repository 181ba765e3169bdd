import { area, box, dimension, sectionView, uniformLoad, type Sketch } from "./shapes";

/** Two cantilever columns under a pitched roof beam. */
export const hallSketch: Sketch = ({ L, b, h, L_beam, h_eaves, h_rise, h_beam }) => {
  const top = L + h_rise + h_beam;
  return [
    {
      title: "Frame",
      share: 4,
      shapes: [
        ...[0, L_beam].flatMap((x) => [
          box("timber", x - h / 2, 0, h, L),
          box("other", x - 2 * h, -h, 4 * h, h),
        ]),
        area("other", [
          [0, L],
          [L_beam / 2, L + h_rise],
          [L_beam, L],
          [L_beam, L + h_beam],
          [L_beam / 2, top],
          [0, L + h_beam],
        ]),
        uniformLoad([0, top], [L_beam, top], "q_roof_d"),
        uniformLoad([-h / 2, 0], [-h / 2, L + h_eaves], "q_p"),
        uniformLoad([L_beam - h / 2, 0], [L_beam - h / 2, L], "q_n"),
        dimension([0, -h], [L_beam, -h], "L_beam", -8),
        dimension([L_beam + h, 0], [L_beam + h, L], "L", -14),
        dimension([L_beam + h, L], [L_beam + h, L + h_eaves], "h_eaves", -14),
      ],
    },
    sectionView(b, h),
  ];
};
