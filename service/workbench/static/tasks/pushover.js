// From a pasted pushover curve to R, and to fragility.

import { Call, listText } from "../client/call.js";
import { Form, UNITS } from "../form/form.js";
import { LiveResult } from "../result/live.js";
import { fragilityPlot, intensityAxis } from "./fragility.js";

const R_FACTOR = "v1/pushover/r-factor";
const FRAGILITY = "v1/fragility/pushover";

// A made-up steel frame of four storeys. The header's units hold whatever the form's are.
const CURVE = [
  ["Displacement (mm)", "Base shear (kN)"],
  [0, 0],
  [48, 2266],
  [68, 3210],
  [79, 3601],
  [93, 3935],
  [108, 4141],
  [132, 4330],
  [192, 4565],
  [256, 4716],
  [320, 4820],
  [384, 4880],
  [441, 4590],
  [504, 4155],
  [568, 3646],
  [640, 3010],
];

const EXAMPLES = {
  si: { design_shear: "2000", heights: "3.2, 3.2, 3.2, 3.2", weights: "3000, 3000, 3000, 3000" },
  us: { design_shear: "450", heights: "10.5, 10.5, 10.5, 10.5", weights: "675, 675, 675, 675" },
  tonf: { design_shear: "204", heights: "3.2, 3.2, 3.2, 3.2", weights: "306, 306, 306, 306" },
};

const NOT_OFFERED = [
  "displacement",
  "base_shear",
  "acceleration",
  "dt",
  "acceleration_unit",
  "storey_order",
  "taxonomy",
];

/** The curve as it was read, for a cell, which cannot send the text that it was read from. */
const curveFields = ({ displacement, base_shear }) => ({
  displacement: listText(displacement),
  base_shear: listText(base_shear),
  x_column: null,
  y_column: null,
  case: null,
});

function rFactorView(reply) {
  const { curve, bilinear, units, by_relation: relations } = reply;
  const figure = (label, field, unit) => ({ label, field, unit, value: reply[field] });
  const ultimate = reply.ultimate_displacement;
  const design = reply.inputs.design_shear;
  return {
    figures: [
      figure("R", "r"),
      figure("Ductility μ", "ductility"),
      figure("Rμ", "r_mu"),
      figure("Overstrength Ω", "overstrength"),
      figure("Cd", "cd"),
      figure("Yield shear Vy", "yield_shear", units.force),
    ],
    plots: [
      {
        title: "Pushover curve",
        x: { label: "Roof displacement", unit: units.displacement },
        y: { label: "Base shear", unit: units.force },
        series: [
          { name: "As read", x: curve.displacement, y: curve.base_shear },
          { name: "Idealized", colour: 1, x: bilinear.displacement, y: bilinear.base_shear },
          {
            name: "Design shear",
            style: "dashed",
            colour: 2,
            x: [0, ultimate],
            y: [design, design],
          },
          {
            name: "Ultimate Δu",
            style: "dashed",
            colour: 3,
            x: [ultimate, ultimate],
            y: [0, reply.peak_shear],
          },
        ],
      },
    ],
    columns: [
      { label: "Relation", values: relations.relation },
      { label: "Rμ", values: relations.r_mu },
      { label: "R", values: relations.r },
      { label: "In its range", values: relations.in_range },
    ],
    instead: curveFields(curve),
  };
}

function fragilityView(reply, curve) {
  const { collapse, ida, curves = [], im_period: period } = reply;
  const states = [...reply.limit_states, collapse];
  const column = (label, name, unit) => ({
    label,
    unit,
    values: states.map((state) => state[name]),
  });
  const fractile = (rank, style) => ({
    name: `${rank}%`,
    style,
    x: ida.ductility,
    y: ida[`sa${rank}`],
  });
  return {
    figures: [
      { label: "Median collapse Sa", value: collapse.median, unit: "g", field: "collapse.median" },
      { label: "Dispersion β", value: collapse.beta, field: "collapse.beta" },
      { label: "Period T*", value: period, unit: "s", field: "im_period" },
      { label: "Sa at yield", value: reply.sdof.cy, unit: "g", field: "sdof.cy" },
    ],
    remark: reply.basis,
    plots: [
      fragilityPlot(states, period),
      {
        title: "IDA curves",
        x: { label: "Ductility", most: reply.backbone.collapse_ductility },
        y: intensityAxis(period),
        series: [
          ...curves.map(({ record, ductility, im }) => ({
            name: record,
            style: "faint",
            x: ductility,
            y: im,
          })),
          fractile(16, "dashed"),
          fractile(50, "line"),
          fractile(84, "dashed"),
        ],
      },
    ],
    columns: [
      column("Limit state", "name"),
      column("Median", "median", "g"),
      column("Lower bound", "median_lower", "g"),
      column("Upper bound", "median_upper", "g"),
      column("β", "beta"),
      column("Roof displacement", "roof_displacement", reply.units.displacement),
    ],
    // Read when the formula is shown, since this reply has no curve and that of R may come later.
    get instead() {
      return curve() && curveFields(curve());
    },
  };
}

export async function pushover(loadingContract) {
  const contract = await loadingContract;
  const form = new Form(contract, {
    values: {
      pasted: CURVE.map((point) => point.join("\t")).join("\n"),
      period: "0.80",
      drift_limits: "0.01, 0.025",
    },
    examples: EXAMPLES,
    onChange: () => results.forEach((result) => result.update()),
  });
  const typed = (values) => !values.curve?.length;
  const isCurve = (name) => ["curve", "file", "body", "displacement", "base_shear"].includes(name);
  const groups = {
    Curve: [
      {
        name: "pasted",
        label: "Paste displacement and base shear",
        description:
          "Two columns from a spreadsheet, or a whole exported table. Units in its header win.",
        rows: 7,
        when: typed,
        answersFor: isCurve,
      },
      {
        name: "curve",
        label: "Curve file",
        prompt: "Or drop an exported file",
        answersFor: isCurve,
      },
      UNITS,
      { name: "period", label: "Period" },
    ],
    "R factor": [
      { name: "design_shear", label: "Design base shear" },
      { name: "idealization", label: "Idealization" },
      { name: "relation", label: "Rμ relation" },
      { name: "tc", label: "Corner period Tc" },
    ],
    Fragility: [
      { name: "heights", label: "Storey heights, lowest first" },
      { name: "weights", label: "Floor weights, lowest first" },
      { name: "drift_limits", label: "Storey drift limits", wide: false },
      { name: "method", label: "Method" },
    ],
  };
  form.layOut([R_FACTOR, FRAGILITY], groups, NOT_OFFERED);

  const call = (route, omit) =>
    new Call(
      route,
      form.fieldsFor(route, omit),
      typed(form.values) ? { pasted: form.values.pasted } : { files: form.files("curve") },
    );
  const rFactor = new LiveResult("R factor", form, {
    // R has a use for the weights only beside a mode shape.
    request: () => call(R_FACTOR, form.values.mode_shape?.trim() ? [] : ["weights"]),
    view: rFactorView,
  });
  const fragility = new LiveResult("Fragility", form, {
    request: () => call(FRAGILITY),
    view: (reply) => fragilityView(reply, () => rFactor.reply?.curve),
    pause: 300,
  });
  const results = [rFactor, fragility];
  form.onChange();
  return { form, results };
}
