package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.OffsetMixture;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds up, over positions, the distribution of 1/SINR: without the other network, and at each of some ACIRs. */
final class SinrAnalysis {
    /** Rows are computed from this far under the reciprocal of the worst interference. */
    private static final double MARGIN_DB = 14;
    /** At a ceiling noise is an offset, but for this share, without which a transform might never die away. */
    private static final double NOISE_KEPT = 0.005;
    /** The levels of weaker masts are rounded, by 0.015 dB on average and each its own way. */
    private static final int EXACT_MASTS = 3;
    /** From this probability that the server and the other network are both at ceilings, the atom gets an offset. */
    private static final double BOTH_AT_CEILINGS = 1e-3;

    /** A shared mast's other cells over its victim cells, up to which the error of a straight line is under 3e-4. */
    private static final double SLIGHT = 0.05;

    private final Workspace work;
    private final Ray ray;
    private final ServerLevels levels;
    private final double noiseDb;
    private final int mastsApart;
    private final OffsetMixture[] mixtures;
    /** Index 0 is without the other network. */
    private final Link.Blend[] blends;
    /** For each blend, the shift that divides the other network by the ACIR. */
    private final int[] acirShifts;
    /** For each blend, where its rows start at the present position: the stronger the interference, the earlier. */
    private final int[] firstNodes;

    private final Terms terms;
    private final ServerSum unshared;
    private final ServerSum whole;
    private final ServerSum withoutOther;
    private final ServerSum atSlight;
    private final Row far = new Row();
    private final Row other = new Row();
    private final List<OverServer> over = new ArrayList<>(List.of(new OverServer(), new OverServer()));
    private int slightFrom;
    private double fixedOperations;
    private double operationsPerRung;

    /**
     * @param acirsDb rising
     * @param mixtures one more than the ACIRs
     * @param mastsApart how many of the likeliest servers keep their other cells outside the transform
     */
    SinrAnalysis(
            Workspace work,
            ServerLevels levels,
            double noiseDb,
            List<Double> acirsDb,
            OffsetMixture[] mixtures,
            int mastsApart) {
        this.work = work;
        this.levels = levels;
        this.noiseDb = noiseDb;
        this.mixtures = mixtures;
        this.mastsApart = mastsApart;
        ray = work.ray();
        blends = Stream.concat(
                        Stream.of(Link.Blend.VICTIM),
                        acirsDb.stream().map(db -> new Link.Blend(1, Decibels.toPower(-db))))
                .toArray(Link.Blend[]::new);
        acirShifts = IntStream.concat(
                        IntStream.of(-Workspace.NEVER),
                        acirsDb.stream().mapToInt(db -> (int) -Math.rint(db / ray.stepDb())))
                .toArray();
        firstNodes = new int[blends.length];
        terms = new Terms(ray, blends);
        unshared = new ServerSum(work, terms);
        whole = new ServerSum(work, terms);
        withoutOther = new ServerSum(work, terms);
        atSlight = new ServerSum(work, terms);
    }

    void add(Outlook outlook, double probability, OwnCells own, int node) {
        firstNodes[0] = ray.node(-outlook.worstAloneDb(noiseDb) - MARGIN_DB);
        int worstOtherNode = ray.node(-outlook.worstOtherDb() - MARGIN_DB);
        for (int rung = 1; rung < blends.length; rung++) {
            int earlier = Math.max(0, firstNodes[0] - worstOtherNode + acirShifts[rung]);
            firstNodes[rung] = firstNodes[0] - (earlier + Row.BLOCK - 1) / Row.BLOCK * Row.BLOCK;
        }
        double mostOther = outlook.contenders.mostOtherOverVictim();
        slightFrom = 1;
        while (slightFrom < blends.length && mostOther * blends[slightFrom].other() > SLIGHT) {
            slightFrom++;
        }
        terms.start(firstNodes);
        CommonRule rule = outlook.sinrRule();
        for (int i = 0; i < rule.scores().length; i++) {
            add(outlook, rule.scores()[i], rule.weights()[i]);
        }
        terms.finish(probability, mixtures, own, node);
    }

    double operations(int rungs) {
        double ofMixtures =
                Stream.of(mixtures).mapToDouble(OffsetMixture::operations).sum();
        return fixedOperations
                + (rungs + 1)
                        * (operationsPerRung
                                + (ofMixtures + unshared.smearOperations + whole.smearOperations) / mixtures.length);
    }

    private void add(Outlook outlook, double common, double weight) {
        outlook.farVictims.transform(far, common, work);
        List<OtherNetwork.Part> plain =
                List.of(new OtherNetwork.Part(0, outlook.other.all.transform(other, common, work)));
        over.forEach(OverServer::forget);
        double stepDb = levels.stepDb(outlook.sinrStepDb(common, weight));
        boolean narrow = outlook.otherNarrow(stepDb, common, weight);
        double otherAtCeiling = outlook.other.all.atCeiling(common);
        levels.visit(outlook.contenders, common, weight, stepDb, (level, share) -> {
            boolean both = level.atCeiling() && weight * share * otherAtCeiling > BOTH_AT_CEILINGS;
            add(
                    outlook.contenders.near,
                    level,
                    common,
                    weight,
                    both ? outlook.other.parts(common, work) : plain,
                    narrow);
        });
    }

    private void add(
            List<Heard> near,
            ServerLevel level,
            double common,
            double weight,
            List<OtherNetwork.Part> parts,
            boolean narrow) {
        start(level, weight);
        int apart = Math.min(mastsApart, near.size());
        int shared = 0;
        for (int i = 0; i < near.size(); i++) {
            if (near.get(i).cells().shared()) {
                shared++;
            } else if (i >= apart) {
                unshared.fold(near.get(i), Link.Blend.VICTIM, level, common, i >= EXACT_MASTS);
            }
        }
        for (int p = 0; p < parts.size(); p++) {
            if (over.size() == p + 1) {
                over.add(new OverServer());
            }
            over.get(p + 1)
                    .take(
                            parts.get(p).transform(),
                            level,
                            narrow,
                            firstNodes[1] + acirShifts[blends.length - 1],
                            unshared.none.end() + acirShifts[1]);
        }
        List<ServerSum.Product> products = List.of();
        for (int rung = 0; rung < blends.length; rung++) {
            if (rung == 0 || shared > 0) {
                products = finish(near, apart, shared > 0, rung, level, common);
            }
            for (int i = 0; i < products.size(); i++) {
                Row product = ray.continueTo(products.get(i).row, firstNodes[rung]);
                Terms.Term term = products.get(i).term;
                for (int p = 0; p < parts.size(); p++) {
                    Terms.Term sum = p == 0
                            ? term
                            : terms.plusOther(term, parts.get(p).offset() / Decibels.toPower(level.levelDb));
                    sum.rows[rung].addProduct(product, over.get(p + 1).row, over.get(p + 1).shift + acirShifts[rung]);
                }
            }
        }
        double ofRow = Row.CALL_COST + unshared.none.end() - unshared.none.first();
        double ofFold = ofRow * (2 + 3 * near.get(0).links().length) * (level.atCeiling() ? 3 : 1);
        fixedOperations += ofFold * near.size();
        operationsPerRung += 2 * ofRow * products.size() * parts.size()
                + (shared > 0 ? 1.5 * ofFold * (apart + shared * Math.min(1, (slightFrom + 1.0) / blends.length)) : 0);
    }

    /** Starts the sum with what never serves: noise, and the victim's far masts. */
    private void start(ServerLevel level, double weight) {
        Row none = unshared.none;
        int farEnd = far.end() + level.sharp.first() + level.sharp.weights().length;
        if (level.atCeiling()) {
            double keptDb = noiseDb - level.levelDb + Decibels.of(NOISE_KEPT);
            ray.addFixed(none.open(firstNodes[0], Math.min(farEnd, ray.node(ray.deadDb() - keptDb))), keptDb, weight);
        } else {
            Row noise = level.noise(noiseDb);
            none.open(firstNodes[0], Math.min(farEnd, noise.end())).add(noise, 0, weight * level.weight);
        }
        OverServer overServer = over.get(0).take(far, level, false, none.first(), none.end());
        none.multiply(overServer.row, overServer.shift);
        unshared.start();
    }

    /** Folds in the masts that depend on the ACIR, and then the likeliest servers. */
    private List<ServerSum.Product> finish(
            List<Heard> near, int apart, boolean shared, int rung, ServerLevel level, double common) {
        ServerSum sum = shared ? withShared(near, apart, rung, level, common) : unshared;
        double noise = level.atCeiling() ? (1 - NOISE_KEPT) * Decibels.toPower(noiseDb - level.levelDb) : 0;
        for (int i = apart - 1; i >= 0; i--) {
            sum.foldApart(near.get(i), blends[rung], level, common, noise, i == 0);
        }
        return sum.products(noise);
    }

    /**
     * From the rung at which the shared masts' other cells are slight, the sum is as good as straight in the leakage. It is
     * then mixed from that rung's and the one without the other network, and not folded again.
     */
    private ServerSum withShared(List<Heard> near, int apart, int rung, ServerLevel level, double common) {
        if (rung > slightFrom) {
            whole.mix(withoutOther, atSlight, blends[rung].other() / blends[slightFrom].other());
            whole.continueTo(firstNodes[rung]);
            return whole;
        }
        whole.copy(unshared);
        whole.continueTo(firstNodes[rung]);
        for (int i = apart; i < near.size(); i++) {
            if (near.get(i).cells().shared()) {
                whole.fold(near.get(i), blends[rung], level, common, false);
            }
        }
        if (rung == 0 || rung == slightFrom) {
            (rung == 0 ? withoutOther : atSlight).copy(whole);
        }
        return whole;
    }
}
