// The parts of the result schema that the page reads.

type Remark = { field: string; message: string };
type SiteLayout = { sites: { eastM: number; northM: number; count: number }[] };
type Scenario = {
  id: string;
  cell: { radiusM: number };
  coupling: string;
  spectrum: {
    interfererBandwidthMhz: number;
    victimBandwidthMhz: number;
    victimSide: string;
    emission?: { points?: number[][] };
  };
  criterion?: { maxProbability: number; minCirDb?: number };
};
type Figures = { meanDbm: number; varianceDb2: number; interferenceProbability?: number };
type GuardBand = { guardBandMhz: number; acirDb: number; limitedBy?: string; analytic: Figures; monteCarlo: Figures };
type Density = { stepDb: number; analytic: number[]; monteCarlo: number[] };
type Agreement = {
  verdict: string;
  samples: number;
  ksDistance: number;
  ksCritical: number;
  ksPValue: number;
  meanDifferenceDb: number;
  hellingerDistance: number;
};
type Outcome = { id: string; runId: string; version: string; errors: Remark[]; warnings: Remark[] };
type Completed = Outcome & {
  status: "completed";
  scenario: Scenario;
  guardBands: GuardBand[];
  agreement: Agreement;
  density: Density & { startDbm: number };
  cirDensity?: Density & { startDb: number };
  /** No field of the published result: it is fetched, or embedded in a report, beside it. */
  layout?: SiteLayout | null;
  mask?: { points: number[][] };
  plan?: { requiredAcirDb: number; minGuardBandMhz: number | null; thresholdDbm?: number; summary: string };
};
type Result = Completed | (Outcome & { status: "rejected" | "failed"; scenario?: Scenario });
type StudyRun = { value: number; result: Result };
type Run = {
  id: string;
  runId: string;
  submittedAt: string;
  status: string;
  verdict?: string;
  partsDone?: number;
  parts?: number;
};
type ImportedMask = { name: string; description: string; spectrum?: Draft; error?: string };

/** A scenario as it is typed, before the service has checked it. */
type Draft = { [field: string]: unknown };
/** The part of JSON Schema that the scenario's schema uses. */
type Declaration = {
  type: string | string[];
  title?: string;
  description?: string;
  "x-unit"?: string;
  "x-labels"?: Record<string, string>;
  enum?: (string | null)[];
  default?: unknown;
  properties?: Record<string, Declaration>;
  items?: Declaration;
  prefixItems?: Declaration[];
};
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type FieldSpec = {
  /** A scenario's field; or, after "@", a choice that only steers the form. */
  path: string;
  label: string;
  options?: [value: string, label: string][];
  kind?: "text" | "list" | "rows" | "file";
  help?: string;
  /** The default, or the form in which to type. */
  hint?: string;
  /** For rows that are objects, the field of each column. */
  columns?: string[];
  wide?: boolean;
  /** The choice and its values under which the field is shown and sent. */
  when?: [choice: string, ...values: string[]];
};
type Line = { label: string; color: string; values: (number | null)[]; style?: "dashed" | "dots" | "faint" };
type Chart = {
  x: number[];
  xLabel: string;
  yLabel: string;
  lines: Line[];
  logFloor?: number;
  yRange?: [number, number];
  /** The indices of two lines between which to fill. */
  band?: [number, number];
  window?: [number, number];
  mark?: [x: number, y: number];
  /** Entries of the key besides the lines'. */
  keys?: Omit<Line, "values">[];
};
