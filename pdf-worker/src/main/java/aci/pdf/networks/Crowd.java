package aci.pdf.networks;

import aci.pdf.laplace.Contour;
import aci.pdf.ray.Decibels;
import aci.pdf.ray.Ray;
import aci.pdf.ray.ShadowTable;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Masts that only interfere, and the transform of their summed power. Weak masts of nearly the same level are lumped:
 * 2^n of them stand as 2^n independent copies of their average, which keeps the mean power and costs n squarings.
 */
final class Crowd {
    /** This far under the reciprocal of its mean power, a transform is within 2e-5 of 1. */
    static final double QUIET_DB = 47;

    private static final double MAX_SPREAD_DB = 10;
    private static final float DEAD = 2e-6f;
    /** A lump has no ceiling, and counts as one victim cell. */
    private static final Cells LUMP = Cells.of(1, 1000);

    private record Member(Link[] links, Link.Blend blend, int squarings) {}

    private record Ranked(Heard mast, double levelDb) {}

    private final List<Member> members = new ArrayList<>();
    private final double effectiveCount;

    Crowd(List<Heard> masts, Link.Blend blend, Resolution resolution) {
        List<Ranked> ranked = new ArrayList<>();
        double sum = 0;
        double squares = 0;

        for (Heard mast : masts) {
            double power = mast.power(blend);
            double likelyPower = mast.likeliest().total.of(blend);
            sum += likelyPower;
            squares += likelyPower * likelyPower;

            if (mast.nearCeiling()) {
                members.add(new Member(mast.links(), blend, 0));
            } else {
                ranked.add(new Ranked(mast, Decibels.of(power)));
            }
        }
        effectiveCount = squares > 0 ? sum * sum / squares : 1;
        ranked.sort(Comparator.comparingDouble(each -> -each.levelDb));
        int singles = Math.max(1, resolution.singleMasts() - members.size());
        for (int from = 0, count; from < ranked.size(); from += count) {
            double topDb = ranked.get(from).levelDb;
            double leastDb = from < singles
                    ? Double.POSITIVE_INFINITY
                    : topDb
                            - Math.min(
                                    MAX_SPREAD_DB,
                                    resolution.lumpSpreadPerDb() * (ranked.get(singles - 1).levelDb - topDb + 2));
            count = 1;
            while (from + 2 * count <= ranked.size() && ranked.get(from + 2 * count - 1).levelDb >= leastDb) {
                count *= 2;
            }
            members.add(
                    count == 1
                            ? new Member(ranked.get(from).mast.links(), blend, 0)
                            : lump(ranked.subList(from, from + count), blend));
        }
    }

    /** Single masts and lumps. */
    int size() {
        return members.size();
    }

    /** The number of equal masts whose sum would be as narrow. */
    double effectiveCount() {
        return effectiveCount;
    }

    /** The deviation of the level of a sum of equal lognormal powers, roughly: enough to size a rule. */
    static double widthDb(double ownSigmaDb, double count) {
        return Contour.roughWidthNp(ownSigmaDb * Decibels.NP_PER_DB, count) / Decibels.NP_PER_DB;
    }

    /** The probability, or a little more, that some cell is at its ceiling. */
    double atCeiling(double common) {
        double sum = 0;
        for (Member member : members) {
            for (Link link : member.links) {
                sum += link.atCeiling(common);
            }
        }
        return sum;
    }

    /** The mean power, or a little more. */
    double meanPower(double common) {
        double power = 0;
        for (Member member : members) {
            for (Link link : member.links) {
                double levelDb = link.totalDb(member.blend)
                        + link.shadowing.commonDb() * common
                        + ShadowTable.loudnessDb(link.shadowing.ownDb());
                power +=
                        (1 << member.squarings) * link.probability * Decibels.toPower(Math.min(levelDb, link.mostDb()));
            }
        }
        return power;
    }

    /** A level under which the sum as good as never falls. */
    double leastDb(double common) {
        double leastDb = Decibels.of(0);
        for (Member member : members) {
            double ofMemberDb = Double.POSITIVE_INFINITY;
            for (Link link : member.links) {
                double shadowDb = link.shadowing.commonDb() * common - ShadowTable.REACH * link.shadowing.ownDb();
                ofMemberDb = Math.min(ofMemberDb, link.totalDb(member.blend) + Math.min(shadowDb, link.onsetDb));
            }
            leastDb = Math.max(leastDb, ofMemberDb);
        }
        return leastDb;
    }

    /** Writes the transform, sealed, into a row with a window of its own. */
    Row transform(Row row, double common, Workspace work) {
        if (members.isEmpty()) {
            return row.open(Workspace.NEVER, Workspace.NEVER).addConstant(1).seal();
        }
        Ray ray = work.ray();
        row.open(ray.node(-Decibels.of(meanPower(common)) - QUIET_DB), ray.node(ray.deadDb() - leastDb(common)));
        return multiply(row.addConstant(1), common, work).seal();
    }

    /** Adds the crowd's power to the row's, within the row's window. */
    Row multiply(Row row, double common, Workspace work) {
        Row factor = work.factor();
        for (Member member : members) {
            factor.open(row.first(), row.end());
            for (Link link : member.links) {
                work.transforms().addUnder(factor, link, member.blend, common, Double.POSITIVE_INFINITY, 0, false);
            }
            factor.settle();
            for (int i = 0; i < member.squarings; i++) {
                factor.trim(DEAD).multiply(factor, 0);
            }
            row.multiply(factor, 0).trim(DEAD);
        }
        return row;
    }

    private static Member lump(List<Ranked> masts, Link.Blend blend) {
        List<Link> kinds = new ArrayList<>();
        List<double[]> sums = new ArrayList<>();
        for (Ranked each : masts) {
            for (Link link : each.mast.links()) {
                int kind = 0;
                while (kind < kinds.size()
                        && (kinds.get(kind).lineOfSight != link.lineOfSight
                                || kinds.get(kind).shadowing.totalDb() != link.shadowing.totalDb())) {
                    kind++;
                }
                if (kind == kinds.size()) {
                    kinds.add(link);
                    sums.add(new double[2]);
                }
                sums.get(kind)[0] += link.probability;
                sums.get(kind)[1] += link.probability * link.total.of(blend);
            }
        }
        Link[] links = new Link[kinds.size()];
        Arrays.setAll(
                links,
                kind -> new Link(
                        sums.get(kind)[0] / masts.size(),
                        kinds.get(kind).lineOfSight,
                        kinds.get(kind).shadowing,
                        LUMP,
                        new double[] {Decibels.of(sums.get(kind)[1] / sums.get(kind)[0])}));
        return new Member(links, Link.Blend.VICTIM, Integer.numberOfTrailingZeros(masts.size()));
    }
}
