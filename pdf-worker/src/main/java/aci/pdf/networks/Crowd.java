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
    private static final double QUIET_DB = 47;

    private static final double MAX_SPREAD_DB = 10;
    private static final float DEAD = 2e-6f;
    /** This share of an offset stays inside the transform, which might otherwise never die away. */
    private static final double KEPT = 1e-3;
    /** A sum of lognormal powers is skewed, and its lower tail is narrower by about this. Empirical. */
    static final double LOWER_TAIL = 0.85;
    /** A lump has no ceiling, and counts as one victim cell. */
    private static final Cells LUMP = Cells.of(1, 1000);

    private record Member(Link[] links, Link.Blend blend, int squarings) {
        double atCeiling(double common) {
            double probability = 0;
            for (Link link : links) {
                probability += link.nearCeiling() ? link.atCeiling(common) : 0;
            }
            return probability;
        }
    }

    private record Ranked(Heard mast, double levelDb) {}

    private final List<Member> members = new ArrayList<>();
    private final double effectiveCount;
    private final double weakerCount;
    private final double most;

    Crowd(List<Heard> masts, Link.Blend blend, Resolution resolution) {
        List<Ranked> ranked = new ArrayList<>();
        double sum = 0;
        double squares = 0;
        double strongest = 0;
        double ceilings = 0;
        for (Heard mast : masts) {
            double likelyPower = mast.likeliest().total.of(blend);
            sum += likelyPower;
            squares += likelyPower * likelyPower;
            strongest = Math.max(strongest, likelyPower);
            ceilings += mast.cells().most();
            ranked.add(new Ranked(mast, Decibels.of(mast.power(blend))));
        }
        effectiveCount = count(sum, squares);
        weakerCount = Math.min(masts.size(), count(sum - strongest, squares - strongest * strongest));
        most = ceilings;
        ranked.sort(Comparator.comparingDouble(each -> -each.levelDb));
        for (Ranked each : ranked) {
            if (each.mast.nearCeiling()) {
                members.add(new Member(each.mast.links(), blend, 0));
            }
        }
        ranked.removeIf(each -> each.mast.nearCeiling());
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

    /** The deviation of a Gaussian with the lower tail of the sum's level, which is that of all masts but the strongest. */
    double tailWidthDb(double ownSigmaDb) {
        return LOWER_TAIL * widthDb(ownSigmaDb, Math.max(effectiveCount, weakerCount));
    }

    /** No power of the crowd is higher. */
    double most() {
        return most;
    }

    /** The deviation of the level of a sum of equal lognormal powers, roughly: enough to size a rule. */
    static double widthDb(double ownSigmaDb, double count) {
        return Contour.roughWidthNp(ownSigmaDb * Decibels.NP_PER_DB, count) / Decibels.NP_PER_DB;
    }

    /** The probability, or a little more, that some cell is at its ceiling. */
    double atCeiling(double common) {
        double sum = 0;
        for (Member member : members) {
            sum += member.atCeiling(common);
        }
        return sum;
    }

    /** The mean power, or a little more. */
    private double meanPower(double common) {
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
    private double leastDb(double common) {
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
        open(row, common, 0, 0, work.ray());
        for (Member member : members) {
            multiply(row, member, common, 0, work);
        }
        return row.seal();
    }

    /**
     * Writes the power over a level, in sealed parts.
     *
     * @param least the probability from which cells at their ceilings are an offset
     */
    void split(SplitSum sum, double common, double overDb, double least, Workspace work) {
        Row light = open(new Row(), common, overDb, Decibels.of(KEPT), work.ray());
        List<Member> heavy = new ArrayList<>();
        for (Member member : members) {
            if (member.atCeiling(common) > least) {
                heavy.add(0, member);
            } else {
                multiply(light, member, common, overDb, work);
            }
        }
        sum.start(light, null, least);
        heavy.forEach(member -> sum.add(member.links, member.blend, common, Double.POSITIVE_INFINITY, overDb));
        for (int i = 0; i < sum.parts().size(); i++) {
            Parts.Part part = sum.parts().get(i);
            if (part.offset > 0) {
                work.transforms().multiplyByFixed(part.row, Decibels.of(KEPT * part.offset));
                part.offset *= 1 - KEPT;
                part.row.seal();
            }
        }
    }

    /** Starts a row as no power, in the window of the crowd's power, or of as little as a share of it. */
    private Row open(Row row, double common, double overDb, double shareDb, Ray ray) {
        return row.open(
                        ray.node(overDb - Decibels.of(meanPower(common)) - QUIET_DB),
                        ray.node(overDb + ray.deadDb() - leastDb(common) - shareDb))
                .addConstant(1);
    }

    private static void multiply(Row row, Member member, double common, double overDb, Workspace work) {
        Row factor = work.factor().open(row.first(), row.end());
        for (Link link : member.links) {
            work.transforms().addUnder(factor, link, member.blend, common, Double.POSITIVE_INFINITY, overDb, false);
        }
        factor.settle();
        for (int i = 0; i < member.squarings; i++) {
            factor.trim(DEAD).multiply(factor, 0);
        }
        row.multiply(factor, 0).trim(DEAD);
    }

    private static double count(double sum, double squares) {
        return squares > 0 ? Math.max(1, sum * sum / squares) : 1;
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
