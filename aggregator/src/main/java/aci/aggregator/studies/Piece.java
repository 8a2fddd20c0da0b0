package aci.aggregator.studies;

/** Which of a run's jobs a part answers: usually one, from {@code index} up to {@code end}. */
public record Piece(Engine engine, int index, int end) {
    public Piece(Engine engine, int index) {
        this(engine, index, index + 1);
    }
}
