package aci.aggregator.join;

/** Which of a run's jobs a part answers. */
record Piece(Engine engine, int index) {}
