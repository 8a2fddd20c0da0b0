package aci.aggregator.planning;

import aci.model.result.Plan;
import aci.model.spectrum.Acir;
import aci.model.spectrum.AcirCurve;
import aci.model.text.Text;
import java.util.stream.DoubleStream;

/** Finds the least guard band from which a criterion holds, or says why there is none. */
public final class Planner {
    private static final int STEPS_PER_MHZ = 100;
    private static final double FINEST_MHZ = 1e-9;
    private static final double SLACK_DB = 1e-8;
    private static final double NONE = -1;

    private final AcirCurve curve;
    private final Requirement requirement;
    private final double requiredAcirDb;
    private final double largestMhz;

    public Planner(AcirCurve curve, Requirement requirement, double largestMhz) {
        this.curve = curve;
        this.requirement = requirement;
        this.largestMhz = largestMhz;
        requiredAcirDb = requirement.acirDb();
    }

    public Plan plan() {
        String goal = requirement.goal();
        if (requirement.obstacle() != null) {
            return new Plan(
                    requiredAcirDb,
                    null,
                    null,
                    null,
                    "No guard band is enough for " + goal + ": " + requirement.obstacle() + ".");
        }
        String needs = "needs an ACIR of " + Text.fixed(requiredAcirDb, 2) + " dB";
        Double thresholdDbm = requirement.thresholdDbm() == null ? null : Rounding.db(requirement.thresholdDbm());
        if (!enough(largestMhz)) {
            Acir acir = curve.at(largestMhz);
            double shortfallDb = requiredAcirDb - acir.acirDb();
            String summary = "No guard band is enough all the way to " + Text.number(largestMhz) + " MHz: " + goal + " "
                    + needs + ", and " + Text.fixed(shortfallDb, 2) + " dB are missing there" + cause(acir)
                    + earlierSuccess() + ".";
            return new Plan(Rounding.db(requiredAcirDb), null, Rounding.db(shortfallDb), thresholdDbm, summary);
        }
        double leastMhz = leastMhz();
        String answer = leastMhz == 0
                ? "No guard band is needed for "
                : "A guard band of " + Text.number(leastMhz) + " MHz is enough for ";
        return new Plan(
                Rounding.db(requiredAcirDb), leastMhz, null, thresholdDbm, answer + goal + ", which " + needs + ".");
    }

    /** Rounded up, but never past the largest guard band, beyond which nothing has been checked. */
    private double leastMhz() {
        double failureMhz = lastFailureMhz();
        long step = (long) Math.floor(Math.max(failureMhz, curve.startMhz()) * STEPS_PER_MHZ) - 1;
        while (mhz(step) <= failureMhz || mhz(step) < curve.startMhz()) {
            step++;
        }
        return Math.min(mhz(step), largestMhz);
    }

    /** Walks down from the largest guard band, because leakage does not always fall as the guard band grows. */
    private double lastFailureMhz() {
        double[] cornersMhz = DoubleStream.concat(DoubleStream.of(curve.startMhz(), largestMhz), curve.cornersMhz())
                .filter(mhz -> mhz >= curve.startMhz() && mhz <= largestMhz)
                .sorted()
                .distinct()
                .toArray();
        double failureMhz = NONE;
        for (int i = cornersMhz.length - 1; i > 0 && failureMhz == NONE; i--) {
            failureMhz = lastFailureMhz(cornersMhz[i - 1], cornersMhz[i]);
        }
        return failureMhz;
    }

    /** Halves a stretch with no corner until the bound clears each piece, so no dip is too narrow to be found. */
    private double lastFailureMhz(double fromMhz, double toMhz) {
        if (toMhz - fromMhz < FINEST_MHZ || curve.lowerBoundDb(fromMhz, toMhz) >= requiredAcirDb - SLACK_DB) {
            return enough(fromMhz) ? NONE : fromMhz;
        }
        double middleMhz = (fromMhz + toMhz) / 2;
        double failureMhz = lastFailureMhz(middleMhz, toMhz);
        return failureMhz == NONE ? lastFailureMhz(fromMhz, middleMhz) : failureMhz;
    }

    private String cause(Acir acir) {
        Double aclrDb = acir.aclrDb();
        Double acsDb = acir.acsDb();
        if (aclrDb == null) {
            return ", where the ACIR table gives " + Text.fixed(acir.acirDb(), 2) + " dB";
        }
        String transmitter = "the transmitter's leakage (ACLR " + Text.fixed(aclrDb, 2) + " dB)";
        if (acsDb == null) {
            return " because of " + transmitter;
        }
        String receiver = "the receiver's selectivity (ACS " + Text.fixed(acsDb, 2) + " dB)";
        return acir.limitedBy() == Acir.Limit.RECEIVER
                ? " because of " + receiver + " more than " + transmitter
                : " because of " + transmitter + " more than " + receiver;
    }

    private String earlierSuccess() {
        for (long step = 0; mhz(step) < largestMhz; step++) {
            if (mhz(step) >= curve.startMhz() && enough(mhz(step))) {
                return "; the criterion does hold at " + Text.number(mhz(step))
                        + " MHz, but ACIR falls again further out";
            }
        }
        return "";
    }

    private boolean enough(double guardBandMhz) {
        return curve.at(guardBandMhz).acirDb() >= requiredAcirDb - SLACK_DB;
    }

    private static double mhz(long step) {
        return (double) step / STEPS_PER_MHZ;
    }
}
