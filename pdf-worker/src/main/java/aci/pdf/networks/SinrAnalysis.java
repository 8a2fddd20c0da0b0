package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.OffsetMixture;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up, over positions, the distribution of 1/SINR: without the other network, and at each of some ACIRs. */
final class SinrAnalysis {
    /** Rows are computed from this far under the reciprocal of the worst interference. */
    private static final double MARGIN_DB = 14;
    /** At a ceiling noise is an offset, but for this share, without which a transform might never die away. */
    private static final double NOISE_KEPT = 0.005;

    /** The levels of weaker masts are rounded, by 0.015 dB on average and each its own way. */
private static final int EXACT_MASTS = 3;

private static final Link.Powers NO_OFFSET = new Link.Powers(0, 0);

    private final Workspace work;
    private final Ray ray;
    private final ServerLevels levels;
    private final double noiseDb;
    
    private final OffsetMixture[] mixtures;
    /** Index 0 is without the other network. */
    private final Link.Blend[] blends;

    private final int[] acirSteps;
    /** Where each blend's rows start at the present position: the stronger the interference, the earlier. */
private final int[] firstNodes;

private final Terms terms;
    private final ServerSum unshared;
    private final ServerSum whole;
    private final Row far = new Row();
    private final Row others = new Row();
    private final Row overLevel = new Row();
    private final List<Row> products = new ArrayList<>();
    private final List<Terms.Term> productTerms = new ArrayList<>();
    private int overLevelShift;

    /** @param mixtures one more than the ACIRs, which are rising */
    SinrAnalysis(Workspace work, ServerLevels levels, double noiseDb, List<Double> acirsDb, OffsetMixture[] mixtures) {
        this.work = work;
        this.levels = levels;
        this.noiseDb = noiseDb;
        this.mixtures = mixtures;
        ray = work.ray();
        firstNodes = new int[mixtures.length];
        blends = Stream.concat(
                        Stream.of(Link.Blend.VICTIM),
                        acirsDb.stream().map(db -> new Link.Blend(1, Decibels.toPower(-db))))
                .toArray(Link.Blend[]::new);
        acirSteps = acirsDb.stream()
                .mapToInt(db -> (int) Math.rint(db / ray.stepDb()))
                .toArray();
        terms = new Terms(ray, blends);
        unshared = new ServerSum(work);
        whole = new ServerSum(work);
    }

    void add(Outlook outlook, double probability, OwnCells own, int node) {
        firstNodes[0] = ray.node(-outlook.worstAloneDb(noiseDb) - MARGIN_DB);
        int worstOtherNode = ray.node(-outlook.worstOtherDb() - MARGIN_DB);
        for (int rung = 1; rung < blends.length; rung++) {
            int earlier = Math.max(0, firstNodes[0] - worstOtherNode - acirSteps[rung - 1]);
            firstNodes[rung] = firstNodes[0] - (earlier + Row.BLOCK - 1) / Row.BLOCK * Row.BLOCK;
        }
        terms.start(firstNodes);
        CommonRule rule = outlook.sinrRule();
        double stepDb = levels.stepDb(outlook.sinrStepDb());
        for (int i = 0; i < rule.scores().length; i++) {
            double common = rule.scores()[i];
            double weight = rule.weights()[i];
            outlook.farVictims.transform(far, common, work);
            outlook.others.transform(others, common, work);
            boolean narrow = outlook.othersNarrow(stepDb, common);
            levels.visit(
                    outlook.contenders,
                    common,
                    weight,
                    stepDb,
                    (level, share) -> add(outlook.contenders.near, level, common, weight, narrow));
        }
        terms.finish(probability, mixtures, own, outlook.contenders.near.get(0).mast(), node);
    }

    private void add(List<Heard> near, ServerLevel level, double common, double weight, boolean narrow) {
int firstNode = firstNodes[0];
        Row none = unshared.none;
        if (level.atCeiling()) {
            double keptDb = noiseDb - level.levelDb + Decibels.of(NOISE_KEPT);
            ray.addFixed(none.open(firstNode, ray.node(ray.deadDb() - keptDb)), keptDb, weight);
        } else {
            Row noise = level.noise(noiseDb);
            int end = Math.min(noise.end(), far.end() + level.sharp.first() + level.sharp.weights().length);
            none.open(firstNode, end).add(noise, 0, weight * level.weight);
        }
        none.multiply(over(far, level.sharp, firstNode, none.end()), overLevelShift);
        unshared.start();
        Heard last = near.get(0);
        boolean shared = last.cells().shared();
        for (int i = 1; i < near.size(); i++) {
            if (near.get(i).cells().shared()) {
                shared = true;
            } else {
                unshared.fold(near.get(i), Link.Blend.VICTIM, level, common, i >= EXACT_MASTS);
            }
        }

        Row other = over(
                others,
                narrow && !level.atCeiling() ? level.smeared() : level.sharp,
                firstNodes[1] - acirSteps[acirSteps.length - 1],
                none.end() - acirSteps[0]);
        for (int rung = 0; rung < blends.length; rung++) {
            if (rung == 0 || shared) {
                finish(near, shared, rung, level, common);
            }
            for (int i = 0; i < productTerms.size(); i++) {
                Row product = ray.continueTo(products.get(i), firstNodes[rung]);
                productTerms.get(i).rows[rung].addProduct(product, other, rung == 0 ? -Workspace.NEVER : overLevelShift - acirSteps[rung - 1]);
            }
        }
    }

    /** Folds in the masts that depend on the ACIR, and the likeliest server. Leaves a product for each offset. */
    private void finish(List<Heard> near, boolean shared, int rung, ServerLevel level, double common) {
Link.Blend blend = blends[rung];
        ServerSum sum = unshared;
        if (shared) {
            sum = whole;
            sum.copy(unshared, firstNodes[rung]);
            for (int i = 1; i < near.size(); i++) {
                if (near.get(i).cells().shared()) {
                    sum.fold(near.get(i), blend, level, common, false);
                }
            }
        }
        Heard last = near.get(0);
        sum.foldLast(last, blend, level, common);
        productTerms.clear();
        if (!level.atCeiling()) {
            product(NO_OFFSET, null).copy(sum.one, 1);
            for (Link link : last.links()) {
                double shadowDb = link.limitDb(level.levelDb);
                if (shadowDb <= link.onsetDb) {
                    product(link.own(), link).copy(sum.none, link.densityPerDb(shadowDb, common));
                }
            }
            return;
        }
        double server = Decibels.toPower(level.levelDb);
        double noise = (1 - NOISE_KEPT) * Decibels.toPower(noiseDb) / server;
        product(new Link.Powers(noise, 0), null).copy(sum.one, 1);
        for (Link link : last.links()) {
            double fromDb = link.limitDb(level.levelDb - LevelSpan.NUDGE_DB);
            double toDb = link.limitDb(level.levelDb + LevelSpan.NUDGE_DB);
            for (Link.Piece piece : link.pieces()) {
                double lowDb = Math.max(fromDb, piece.fromDb());
                double highDb = Math.min(toDb, piece.toDb());
                if (MastTransforms.massBetween(link, common, lowDb, highDb) > 0) {
                    Link.Powers offset = new Link.Powers(
                            noise + Math.max(0, piece.fixed().victim() / server - 1),
                            piece.fixed().other() / server);
                    Row rising = product(offset, null).open(sum.none.first(), sum.none.end());
                    work.transforms()
                            .addRising(rising, link, piece.rising().of(blend), common, lowDb, highDb, level.levelDb);
                    rising.settle().multiply(sum.none, 0);
                }
            }
        }
    }

    private Row product(Link.Powers offset, @Nullable Link server) {
        if (productTerms.size() == products.size()) {
            products.add(new Row());
        }
        productTerms.add(terms.of(offset, server));
        return products.get(productTerms.size() - 1);
    }

    /** A power's transform over the server's level, to be read between two nodes, at {@link #overLevelShift}. */
    private Row over(Row absolute, ServerLevel.Taps taps, int fromNode, int end) {
        double[] weights = taps.weights();
        if (weights.length == 1 || absolute.first() == Workspace.NEVER) {
            overLevelShift = -taps.first();
            return absolute;
        }
        overLevelShift = 0;
        overLevel.open(
                Math.max(fromNode, absolute.first() + taps.first()),
                Math.min(end, absolute.end() + taps.first() + weights.length));
        for (int i = 0; i < weights.length; i++) {
            overLevel.add(absolute, -taps.first() - i, weights[i]);
        }
        return overLevel.seal();
    }
}
