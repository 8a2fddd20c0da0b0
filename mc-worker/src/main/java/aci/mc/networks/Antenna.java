package aci.mc.networks;

import static aci.mc.lanes.Lanes.DB_PER_OCTAVE;

import aci.mc.lanes.RadioLanes;
import aci.model.antenna.AntennaPattern;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A pattern prepared for blocks: its attenuation under the peak, in octaves. */
final class Antenna {
    /** Finer than any measured cut, so that no notch falls between two points. */
    private static final double STEP_DEG = 0.1;

    private static final double FIT_TOLERANCE_DB = 1e-4;
    private static final double TABLE_TOLERANCE_DB = 0.002;

    private interface Cut {
        void at(float[] angleDeg, float centreDeg, float[] outOct);
    }

    private record Parabola(RadioLanes radio, float scale, float mostOct) implements Cut {
        @Override
        public void at(float[] angleDeg, float centreDeg, float[] outOct) {
            radio.parabola(angleDeg, centreDeg, scale, mostOct, outOct);
        }
    }

    private record Tabulated(RadioLanes radio, Table table) implements Cut {
        @Override
        public void at(float[] angleDeg, float centreDeg, float[] outOct) {
            radio.offAngle(angleDeg, centreDeg, outOct);
            table.at(outOct, outOct);
        }
    }

    private final RadioLanes radio;
    private final Cut horizontal;
    private final Cut vertical;
    private final float fadePerOct;
    private final float mostOct;

    Antenna(RadioLanes radio, AntennaPattern pattern) {
        this.radio = radio;
        vertical = cut(pattern::verticalDb);
        horizontal = needsElevation()
                ? cut(pattern::horizontalDb)
                : cut(angleDeg -> Math.min(pattern.horizontalDb(angleDeg), pattern.mostDb()));
        fadePerOct = (float) (pattern.fadePerDb() * DB_PER_OCTAVE);
        mostOct = (float) (pattern.mostDb() / DB_PER_OCTAVE);
    }

    boolean needsBearing() {
        return varies(horizontal);
    }

    boolean needsElevation() {
        return varies(vertical);
    }

    /** An angle that the pattern does not need may hold any finite values. */
    void attenuate(
            float[] bearingDeg,
            float azimuthDeg,
            float[] belowHorizonDeg,
            float tiltDeg,
            float[] spare,
            float[] outOct) {
        horizontal.at(bearingDeg, azimuthDeg, outOct);
        if (needsElevation()) {
            vertical.at(belowHorizonDeg, tiltDeg, spare);
            radio.joinCuts(outOct, spare, fadePerOct, mostOct, outOct);
        }
    }

    private static boolean varies(Cut cut) {
        return !(cut instanceof Parabola parabola && parabola.mostOct == 0);
    }

    private Cut cut(DoubleUnaryOperator cutDb) {
        double scale = Math.max(0, cutDb.applyAsDouble(STEP_DEG) / (STEP_DEG * STEP_DEG));
        double mostDb = Math.max(0, cutDb.applyAsDouble(180));
        int steps = (int) Math.round(180 / STEP_DEG);
        boolean parabolic = IntStream.rangeClosed(-steps, steps)
                .mapToDouble(i -> 180.0 * i / steps)
                .allMatch(deg ->
                        Math.abs(Math.min(scale * deg * deg, mostDb) - cutDb.applyAsDouble(deg)) <= FIT_TOLERANCE_DB);
        return parabolic
                ? new Parabola(radio, (float) (scale / DB_PER_OCTAVE), (float) (mostDb / DB_PER_OCTAVE))
                : new Tabulated(
                        radio,
                        new Table(
                                deg -> cutDb.applyAsDouble(deg) / DB_PER_OCTAVE,
                                -180,
                                180,
                                STEP_DEG,
                                TABLE_TOLERANCE_DB / DB_PER_OCTAVE));
    }
}
