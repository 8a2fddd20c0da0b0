package aci.pdf.singlecell;

import static java.util.Objects.requireNonNull;

import aci.model.distribution.AnalyticLevel;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.reading.ScenarioKinds;
import aci.model.scenario.CellCost;
import aci.model.scenario.Coupling;
import aci.model.scenario.Network;
import aci.model.scenario.Propagation;
import aci.pdf.singlecell.curve.Curve;
import aci.pdf.singlecell.direct.DirectSum;
import aci.pdf.singlecell.direct.LatticeSum;
import aci.pdf.singlecell.geometry.Layout;
import aci.pdf.singlecell.laplace.IndependentSum;
import aci.pdf.singlecell.laplace.SharedSum;
import aci.pdf.studies.Analysis;
import aci.study.JobTable;

/**
 * Splits the shadowing into each term's own part and a common one, and picks the method that suits them. Both are set
 * out in docs/methods.md, "The sum to be computed".
 */
public final class CellAnalysis implements Analysis {
    @Override
    public String study() {
        return ScenarioKinds.SINGLE_CELL;
    }

    @Override
    public void offer(JobTable jobs) {
        jobs.put(Job.Pdf.class, CellAnalysis::run);
    }

    public static Partial.Analytic run(Job.Pdf job) {
        long startNs = System.nanoTime();
        AnalyticLevel aci = aci(job.network());
        AnalyticLevel icr = job.network().withCir() ? level(job.network(), true, 0) : null;
        return new Partial.Analytic(job.runId(), aci, icr, (System.nanoTime() - startNs) / 1e6);
    }

    /** ACI in dBm at ACIR = 0 dB. */
    public static AnalyticLevel aci(Network network) {
        Double receivedDbm = network.power().receivedDbm();
        if (receivedDbm != null) {
            return level(network, true, receivedDbm);
        }
        Propagation propagation = network.propagation();
        double lossAtEdgeDb = requireNonNull(propagation.pathLossAt1KmDb())
                + 10
                        * propagation.pathLossExponent()
                        * Math.log10(network.cell().radiusM() / 1000);
        return level(network, false, network.power().transmitDbm() - lossAtEdgeDb);
    }

    private static AnalyticLevel level(Network network, boolean relativeToServing, double referenceDb) {
        Layout layout = Layout.of(network, relativeToServing);
        double sigmaNp = network.propagation().shadowingSigmaDb() * Layout.NP_PER_DB;
        double correlation = network.propagation().shadowingCorrelation();
        if (network.coupling() == Coupling.INDEPENDENT) {
            double ownNp = relativeToServing ? sigmaNp * Math.sqrt(2 * (1 - correlation)) : sigmaNp;
            return independent(layout, ownNp).inDb(referenceDb, smooth(ownNp) ? "laplace" : "convolution");
        }
        double ownNp = sigmaNp * Math.sqrt(1 - correlation);
        // Over the serving station's level the correlated part cancels, and the serving link's own part is common.
        double commonNp = relativeToServing ? ownNp : sigmaNp * Math.sqrt(correlation);
        if (layout.inOnePlace() && (!smooth(ownNp) || layout.count() > CellCost.CROWD)) {
            return DirectSum.inOnePlace(layout, independent(layout.withoutGeometry(), ownNp), commonNp)
                    .inDb(referenceDb, "convolution");
        }
        return smooth(ownNp)
                ? SharedSum.of(layout, ownNp, commonNp).inDb(referenceDb, "laplace")
                : LatticeSum.of(layout, ownNp, commonNp).inDb(referenceDb, "lattice");
    }

    private static Curve independent(Layout layout, double ownNp) {
        return smooth(ownNp) ? IndependentSum.of(layout, ownNp) : DirectSum.independent(layout, ownNp);
    }

    private static boolean smooth(double ownSigmaNp) {
        return ownSigmaNp >= CellCost.SMOOTH_SIGMA_DB * Layout.NP_PER_DB;
    }
}
