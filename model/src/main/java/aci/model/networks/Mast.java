package aci.model.networks;

import aci.model.antenna.AntennaPattern;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cells of either network that stand in one place, and so share their shadowing and line of sight.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record Mast(Point place, List<Sector> sectors) {
    /**
     * One cell, with all its settings filled in.
     *
     * @param azimuthDeg clockwise from the plane's north
     * @param tiltDeg the electrical tilt
     * @param network its place in {@link Deployment#paths}
     * @param load the probability that it sends while another cell serves the handset
     */
    public record Sector(
            boolean victim,
            @Nullable String name,
            double azimuthDeg,
            double heightM,
            double tiltDeg,
            double transmitDbm,
            AntennaPattern antenna,
            int network,
            double mechanicalTiltDeg,
            double load) {
        public Sector(
                boolean victim,
                @Nullable String name,
                double azimuthDeg,
                double heightM,
                double tiltDeg,
                double transmitDbm,
                AntennaPattern antenna) {
            this(
                    victim,
                    name,
                    azimuthDeg,
                    heightM,
                    tiltDeg,
                    transmitDbm,
                    antenna,
                    victim ? Deployment.VICTIM : Deployment.INTERFERER,
                    0,
                    1);
        }

        /** Toward a bearing and an angle below the horizon. A mechanical tilt turns the antenna about its level axis. */
        public double gainDbi(double bearingDeg, double belowHorizonDeg) {
            if (mechanicalTiltDeg == 0) {
                return antenna.gainDbi(bearingDeg - azimuthDeg, belowHorizonDeg - tiltDeg);
            }
            double off = Math.toRadians(bearingDeg - azimuthDeg);
            double below = Math.toRadians(belowHorizonDeg);
            double tilt = Math.toRadians(mechanicalTiltDeg);
            double right = Math.cos(below) * Math.sin(off);
            double level = Math.cos(below) * Math.cos(off);
            double ahead = level * Math.cos(tilt) + Math.sin(below) * Math.sin(tilt);
            double down = Math.sin(below) * Math.cos(tilt) - level * Math.sin(tilt);
            return antenna.gainDbi(
                    Math.toDegrees(Math.atan2(right, ahead)),
                    Math.toDegrees(Math.atan2(down, Math.sqrt(right * right + ahead * ahead))) - tiltDeg);
        }
    }

    /** That of its first cell, where one height has to stand for the mast. */
    public double heightM() {
        return sectors.get(0).heightM;
    }

    /** That of the first of a network's cells that has one. */
    public @Nullable String name(boolean victim) {
        return sectors.stream()
                .filter(sector -> sector.victim == victim)
                .map(Sector::name)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Whether both networks have cells on it. */
    public boolean shared() {
        return carries(true) && carries(false);
    }

    public boolean carries(int network) {
        return sectors.stream().anyMatch(sector -> sector.network == network);
    }

    /** @param victim false for any other network */
    public boolean carries(boolean victim) {
        return sectors.stream().anyMatch(sector -> sector.victim == victim);
    }
}
