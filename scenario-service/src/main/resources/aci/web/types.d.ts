// The parts of the result schema that the page reads.

type Remark = { field: string; message: string };
type Place = { eastM: number; northM: number };
type Sector = { network: string; name?: string; azimuthDeg: number; omnidirectional: boolean };
type Mast = Place & { sectors: Sector[] };
type SiteLayout = {
  sites: (Place & { count: number })[];
  masts?: Mast[];
  area?: Place[];
  areaParts?: Place[][];
  selectivity?: number[][];
};
type HexGrid = { offsetM: number; offsetBearingDeg: number };
type NetworkSpec = { hexGrid?: HexGrid; cells?: Partial<Place & { name: string }>[] };
type Criterion = {
  maxProbability?: number;
  minCirDb?: number;
  minSinrDb?: number;
  maxThroughputLoss?: number;
  maxEdgeThroughputLoss?: number;
};
type Scenario = {
  id: string;
  spectrum: {
    interfererBandwidthMhz: number;
    victimBandwidthMhz: number;
    victimSide: string;
    emission?: { points?: number[][] };
  };
  criterion?: Criterion;
};
type CellScenario = Scenario & {
  cell: { radiusM: number };
  coupling: string;
  interferers?: { distanceM: number; bearingDeg: number }[];
  hexGrid?: HexGrid;
};
type Interval = { low: number; high: number };
type Losses = { throughputLoss?: number | null; edgeThroughputLoss?: number | null };
type LossIntervals = { throughputLossCi95?: Interval; edgeThroughputLossCi95?: Interval };
type Figures = Losses &
  LossIntervals & {
    meanDbm: number;
    varianceDb2: number;
    interferenceProbability?: number;
    silentProbability?: number;
  };
type GuardBand = { guardBandMhz: number; acirDb: number; limitedBy?: string; analytic: Figures; monteCarlo: Figures };
type AloneFigures = {
  meanBitsPerHz: number;
  edgeBitsPerHz: number | null;
  sinrQuantiles: { p: number; db: number | null }[];
  wantedQuantiles: { p: number; dbm: number | null }[];
};
type SinrCurve = { guardBandMhz?: number; analytic: number[]; monteCarlo: number[] };
type Density = { stepDb: number; analytic: number[]; monteCarlo: number[] };
type CdfCheck = { ksDistance: number; ksCritical: number };
type LossCheck = { difference: number; critical: number };
type Agreement = CdfCheck & {
  verdict: string;
  failedChecks: string[];
  samples: number;
  ksPValue: number;
  meanDifferenceDb: number;
  hellingerDistance: number;
  upperTail: { made?: boolean }[];
  wanted?: CdfCheck;
  sinr?: CdfCheck;
  loss?: LossCheck;
  edgeLoss?: LossCheck;
  detectableLossError?: number;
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
  plan?: { requiredAcirDb: number | null; minGuardBandMhz: number | null; thresholdDbm?: number; summary: string };
};
type CellResult = Completed & { scenario: CellScenario };
type HarmMap = {
  guardBandMhz: number;
  westM: number;
  northM: number;
  stepM: number;
  columns: number;
  throughputLoss: (number | null)[];
  meanAciDbm: (number | null)[];
  worstMasts: (Place & { name?: string; latitudeDeg?: number; longitudeDeg?: number; share: number })[];
};
type NetworkResult = Completed & {
  scenario: Scenario & { networks: { interferer: NetworkSpec; others?: NetworkSpec[]; sameMastM?: number } };
  map?: HarmMap;
  alone: { analytic: AloneFigures; monteCarlo: AloneFigures };
  byAcir: { acirDb: number; analytic: Losses; monteCarlo: Losses & LossIntervals }[];
  sinrCurves: { startDb: number; stepDb: number; alone: SinrCurve; guardBands: SinrCurve[] };
};
type Result = CellResult | NetworkResult | (Outcome & { status: "rejected" | "failed"; scenario?: Scenario });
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
type ImportedMask = { name: string; description: string; spectrum?: Draft; error?: string; notes: string[] };
type Presets = { masks: { name: string; title: string }[]; antennas: { name: string; source: string }[] };

/** A scenario as it is typed, before the service has checked it. */
type Draft = { [field: string]: unknown };
/** The part of JSON Schema that the scenario's schema uses. */
type Declaration = {
  $ref?: string;
  $defs?: Record<string, Declaration>;
  type?: string | string[];
  title?: string;
  description?: string;
  "x-unit"?: string;
  "x-labels"?: Record<string, string>;
  enum?: (string | null)[];
  default?: unknown;
  properties?: Record<string, Declaration>;
  additionalProperties?: boolean | Declaration;
  required?: string[];
  items?: Declaration;
  prefixItems?: Declaration[];
};
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type FieldSpec = {
  /** A scenario's field; or, after "@", a choice that only steers the form. */
  path: string;
  label: string;
  options?: [value: string, label: string][];
  /** For text, values to pick from. */
  suggestions?: [value: string, label: string][];
  kind?: "text" | "list" | "rows" | "json" | "file";
  help?: string;
  /** The default, or the form in which to type. */
  hint?: string;
  /** For JSON, what it may look like. */
  sample?: string;
  /** For rows that are objects, the field of each column. */
  columns?: string[];
  wide?: boolean;
  /** For files, whether several may be chosen. */
  multiple?: boolean;
  /** The choice and its values under which the field is shown and sent. */
  when?: [choice: string, ...values: string[]];
};
type Field = { spec: FieldSpec; box: HTMLElement; control: Control; error: HTMLElement };
type SliderSpec = {
  path: string;
  label: string;
  unit: string;
  /** Without it the number is a length, and its track follows its value. */
  range?: [min: number, max: number, step: number];
  /** For a length that may be 0, the field that gives its track a size. */
  scale?: string;
};
/** What a slider or a dragged mast tells the page: new values by their fields' paths, and that it was let go. */
type Steering = { move(changes: Record<string, unknown>): void; release(): void };
/** How the form groups the fields of one kind of study, and which it shows when. */
type FormPlan = {
  label: string;
  examples: [file: string, label: string][];
  /** The draft before any field is filled in. */
  blank: Draft;
  /** A block stands for those of its fields that are not named elsewhere, so a newly declared field shows by itself. */
  sections: Record<string, string[]>;
  sliders: SliderSpec[];
  /** The list whose entries the user adds and removes with buttons. */
  list: { path: string; section: string; noun: string };
  /** The controls that only steer the form. */
  steering: Record<string, Omit<FieldSpec, "path">>;
  /** By the path of a field, or of a block for each of its fields. */
  when: Record<string, FieldSpec["when"]>;
  /** Blocks that are too seldom needed to get a control for each field. */
  jsonBlocks?: string[];
  samples?: Record<string, string>;
  /** What an empty field means, where the schema has no default for it. */
  hints?: Record<string, string>;
  /** For a choice whose default depends on other fields, the label of leaving it open. */
  unchosen?: Record<string, string>;
  /** Blocks that count even when empty, each turned on by the choice of its name. */
  switches?: string[];
  /** The values of the steering controls, as a scenario implies them. */
  choicesOf: (scenario: Draft) => Record<string, string>;
};
type Line = { label: string; color: string; values: (number | null)[]; style?: "dashed" | "dots" | "faint" | "pinned" };
/** A line with x values of its own. */
type Trace = Line & { x: number[] };
type Span = [low: number, high: number];
type Axes = { x: Span; y: Span };
/** A result is a fresh one, a preview while something moves, or the full run after that. */
type Motion = "fresh" | "moving" | "settled";
type Chart = {
  x: number[];
  xLabel: string;
  yLabel: string;
  lines: Line[];
  traces?: Trace[];
  explanation?: string;
  logFloor?: number;
  yRange?: [number, number];
  /** The indices of two lines between which to fill. */
  band?: [number, number];
  window?: [number, number];
  mark?: [x: number | null, y: number];
  /** Entries of the key besides the lines'. */
  keys?: Omit<Line, "values">[];
};
/** A map's centre, and the distance from it that must be in view. */
type Frame = Place & { reachM: number };
type Handle = { label: string; place: Place; changesFor(place: Place): Record<string, unknown> };
type MapSpec = {
  frame: Frame;
  /** An earlier frame is kept as long as it has these. */
  inView: Place[];
  draw(frame: Frame): { label: string; marks: SVGElement[] };
  handles?: Handle[];
  keys: HTMLElement[];
  note: string;
};
/** A map is null where its layout could not be had. */
type Panel = { caption: string; chart?: Chart; map?: MapSpec | null };
type View = { panels: Panel[]; tables(): HTMLElement[] };

/** How one kind of study shows its results. */
interface StudyView<R> {
  draw(result: R, chosenMhz: number[], pinned?: Completed): View;
  /** Whether the user picks the guard bands to plot. */
  choosesGuardBands?: boolean;
  hasLosses?: boolean;
  heatMap?(result: R): HTMLElement | undefined;
  /** Those beside CSV and JSON. */
  downloads?(result: R): { format: string; ending: string; label: string }[];
}
