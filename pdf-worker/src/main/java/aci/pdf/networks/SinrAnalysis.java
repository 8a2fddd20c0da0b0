package aci.pdf.networks;

import aci.pdf.ray.OffsetSink;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up, over positions, the distribution of 1/SINR: without the other network, and at each of some ACIRs. */
final class SinrAnalysis {
    private final Workspace work;
    private final Ray ray;
    private final ServerLevels levels;
    private final int mastsApart;
    private final OffsetSink[] mixtures;
    private final Rungs rungs;
    private final Terms terms;
    private final Rivals rivals;
    private final LikelyServers servers;
    private final CeilingSinr atCeilings;
    private final Row far = new Row();
    private final Leakage leakage;
    /** Of the present position's probability. */
    private double shareAtCeilings;

    private double operations;
    private int cases;

    /**
     * @param mixtures one for each rung
     * @param mastsApart how many of the likeliest servers keep their other cells outside the transform
     */
    SinrAnalysis(Workspace work, ServerLevels levels, Rungs rungs, OffsetSink[] mixtures, int mastsApart) {
        this.work = work;
        this.levels = levels;
        this.mixtures = mixtures;
        this.mastsApart = mastsApart;
        ray = work.ray();
        this.rungs = rungs;
        terms = new Terms(rungs);
        rivals = new Rivals(work, rungs);
        servers = new LikelyServers(ray, terms);
        leakage = new Leakage(work, rungs);
        atCeilings = new CeilingSinr(work, rungs, rivals, leakage, mixtures);
    }

    /** @param own null for a position that stands for itself alone */
    void add(Outlook outlook, double probability, @Nullable OwnCells own, int node) {
        rungs.moveTo(outlook);
        terms.start();
        shareAtCeilings = 0;
        CommonRule rule = outlook.sinrRule();
        for (int i = 0; i < rule.scores().length; i++) {
            add(outlook, rule.scores()[i], rule.weights()[i], rule.heaviest(), probability);
        }
        terms.finish(probability / (terms.mass() + shareAtCeilings), mixtures, own, node);
    }

    /** Roughly how many complex values have been worked on. */
    double operations() {
        return operations
                + rivals.operations()
                + servers.operations
                + atCeilings.operations()
                + Stream.of(mixtures).mapToDouble(OffsetSink::operations).sum();
    }

    private void add(Outlook outlook, double common, double weight, double heaviest, double probability) {
        outlook.farVictims.transform(far, common, 0, work);
        leakage.moveTo(outlook.other, common);
        double stepDb = outlook.fixedPowersCompete(common, weight, rungs.reportedLeakage)
                ? ray.stepDb()
                : levels.stepDb(outlook.sinrStepDb(common, weight));
        boolean narrow = stepDb > ray.stepDb() && outlook.otherNarrow(stepDb, common, weight);
        levels.visit(outlook.contenders, common, CommonRule.significance(weight, heaviest), stepDb, (level, share) -> {
            Case at = new Case(outlook, common, weight, level, Ray.ditherDb(cases++));
            if (level.atCeiling()) {
                shareAtCeilings += atCeilings.add(at, share, work.leastPart() * heaviest, far, probability);
            } else {
                add(at, narrow);
            }
        });
    }

    private void add(Case at, boolean narrow) {
        List<Heard> near = at.outlook().contenders.near;
        List<Heard> apart = near.subList(0, Math.min(mastsApart, near.size()));
        rivals.start(at, near.subList(apart.size(), near.size()), far);
        leakage.takeOver(
                at.level(),
                narrow,
                rungs.firstNodes[1] + rungs.shifts[rungs.count - 1],
                rivals.end() + rungs.shifts[1]);
        boolean shared = at.outlook().sharesMasts;
        for (int rung = 0; rung < rungs.count; rung++) {
            if (rung == 0 || shared) {
                ServerSum sum = rivals.at(at, rung);
                if (shared) {
                    sum.continueTo(rungs.firstNodes[rung]);
                }
                servers.finish(sum, apart, rungs.blends[rung], at);
            }
            for (int i = 0; i < servers.size(); i++) {
                Row product = ray.continueTo(servers.get(i).row, rungs.firstNodes[rung]);
                servers.get(i).term.rows[rung].addProduct(product, leakage.row(rung), leakage.shift(rung));
                operations += 2.0 * (Row.CALL_COST + product.end() - rungs.firstNodes[rung]);
            }
        }
    }
}
