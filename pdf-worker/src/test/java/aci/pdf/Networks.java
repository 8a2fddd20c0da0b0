package aci.pdf;

import aci.model.scenario.Cell;
import aci.model.scenario.Coupling;
import aci.model.scenario.Interferer;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import aci.pdf.singlecell.geometry.Layout;
import java.util.List;

/** Networks around a cell of radius 1, with a received power of 0 dBm. */
public final class Networks {
    private Networks() {}

    public static Network independent(double exponent, double sigmaDb, Interferer... sites) {
        return new Network(
                new Cell(1, 0),
                List.of(sites),
                Coupling.INDEPENDENT,
                new Propagation(exponent, sigmaDb, 0.5, null),
                new Power(46, 0.0),
                false);
    }

    public static Layout layout(double height, double exponent, boolean relativeToServing, Interferer... sites) {
        return Layout.of(
                new Network(
                        new Cell(1, height),
                        List.of(sites),
                        Coupling.SHARED,
                        new Propagation(exponent, 0, 0, null),
                        new Power(0, 0.0),
                        false),
                relativeToServing);
    }

    public static Interferer site(double distance, int count) {
        return new Interferer(distance, 0, 0, count);
    }
}
