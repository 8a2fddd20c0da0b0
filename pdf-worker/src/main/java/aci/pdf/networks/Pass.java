package aci.pdf.networks;

import aci.model.distribution.LevelCounts;
import aci.model.distribution.NetworkLevels;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import aci.model.networks.Point;
import aci.pdf.area.Patch;
import aci.pdf.ray.EdgeCdf;
import aci.pdf.ray.OffsetMixture;
import aci.pdf.ray.Ray;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One analysis of a tile, at one resolution. */
final class Pass {
    /** What a pass works out. The rest of its answer stays empty. */
    enum Subject {
        ALL,
        ACI,
        WANTED_AND_SINR
    }

    /** The mixtures are inverted whenever they hold more: 24 MB. */
    private static final int MAX_NODES_HELD = 3_000_000;

    /** Where the least bandwidth is too little, the cause is often a second or third server's own cells. */
    private static final int MASTS_APART = 3;

    /**
     * Spreading a server's other cells over a patch misses that it serves less where they are strong, which biases SINR
     * down. Around so many masts that bias matters more than the scatter which the spreading removes. A fine pass
     * also has so many patches then that ACI and the wanted power, like SINR, need only half the rule over the common shadowing.
     */
    private static final int MANY_MASTS = 30;

    private final Deployment deployment;
    private final Subject subject;
    private final Workspace work;
    private final double referenceDbm;
    private final boolean manyMasts;

    private final Resolution resolution;
    private final ServerLevels levels;
    private final OffsetMixture aci;
    private final OffsetMixture[] sinr;
    private final AciAnalysis aciAnalysis;
    private final SinrAnalysis sinrAnalysis;
    private final EdgeCdf wanted = new EdgeCdf();
    private double probability;
    /** Patches swap their diagonals in turn, so that what the halves of a rule do lose cancels. */
    private int patches;

    /** @param alsoBlurred whether {@link #levels} will be asked for half the bandwidth */
    Pass(Deployment deployment, Subject subject, Ray ray, Rungs rungs, Resolution resolution, boolean alsoBlurred) {
        this.deployment = deployment;
        this.subject = subject;
        this.resolution = resolution;
        work = Workspace.on(ray);
        manyMasts = deployment.victimMastsInArea() >= MANY_MASTS;

        double binDb = resolution.offsetBinDb() / Math.sqrt(ray.sharpness());
        referenceDbm = Masts.referenceDbm(deployment);
        levels = new ServerLevels(ray);
        aci = new OffsetMixture(ray, referenceDbm, binDb, alsoBlurred);
        sinr = Stream.generate(() -> new OffsetMixture(ray, 0, binDb, alsoBlurred))
                .limit(rungs.count)
                .toArray(OffsetMixture[]::new);
        aciAnalysis = new AciAnalysis(work, aci);
        sinrAnalysis = new SinrAnalysis(work, levels, rungs, sinr, ray.sharpness() == 1 ? 1 : MASTS_APART);
    }

    void add(Handsets.Group group, List<Patch> area) {
        Masts masts = new Masts(deployment, group, work.ray(), 0);
        Districts districts = new Districts(masts, deployment.region(), resolution);
        double shareSpread = manyMasts ? 0.4 : 1;
        double sharePerM2 = group.share() / deployment.region().areaM2();
        for (Patch patch : area) {
            patches++;
            OwnCells own = new OwnCells(masts, patch, shareSpread);
            for (int node = 0; node < Patch.NODES; node++) {
                Point place = patch.node(node);
                add(masts, districts.at(place).heardAt(place), own, node, sharePerM2 * patch.areaM2() / Patch.NODES);
            }
            if (Stream.of(sinr).mapToInt(OffsetMixture::nodesHeld).sum() + aci.nodesHeld() > MAX_NODES_HELD) {
                aci.drain();
                Stream.of(sinr).forEach(OffsetMixture::drain);
            }
        }
    }

    /** That of the positions which have been added. */
    double probability() {
        return probability;
    }

    /** Roughly how many complex values the pass has worked on. */
    double operations() {
        return aciAnalysis.operations() + sinrAnalysis.operations();
    }

    /**
     * Call it once all positions are in.
     *
     * @param blurred whether to keep half the bandwidth
     */
    NetworkLevels levels(boolean blurred) {
        levels.spreadWanted(wanted, referenceDbm);
        long total = Math.round(probability * NetworkLevels.WHOLE);
        List<LevelCounts> sinrDb = Stream.of(sinr)
                .map(mixture -> (blurred ? mixture.blurred() : mixture.sharp()).counts(total, true))
                .toList();
        return new NetworkLevels(
                (blurred ? aci.blurred() : aci.sharp()).counts(total, false),
                wanted.counts(total, false),
                sinrDb.get(0),
                sinrDb.subList(1, sinrDb.size()));
    }

    private void add(Masts masts, List<Heard> heard, OwnCells own, int node, double share) {
        probability += share;
        UnaryOperator<CommonRule> half = rule -> rule.half(Patch.onRisingDiagonal(node) == (patches % 2 == 0));
        UnaryOperator<CommonRule> forLevels = manyMasts && resolution.level() >= 0 ? half : UnaryOperator.identity();
        Outlook outlook = new Outlook(heard, masts.shadowings(), masts.noiseDb(), resolution, half);
        if (subject != Subject.WANTED_AND_SINR) {
            aciAnalysis.add(outlook, masts.shadowings(), forLevels, share);
        }
        if (subject != Subject.ACI) {
            sinrAnalysis.add(outlook, share, own, node);
            addWanted(outlook, forLevels, share);
        }
    }

    private void addWanted(Outlook outlook, UnaryOperator<CommonRule> ownPart, double share) {
        CommonRule rule = ownPart.apply(outlook.rule(outlook.levelStep(outlook.contenders.narrowing)));
        double stepDb = levels.stepDb(outlook.wantedStepDb());
        for (int i = 0; i < rule.scores().length; i++) {
            double weight = rule.weights()[i];
            levels.visit(
                    outlook.contenders,
                    rule.scores()[i],
                    CommonRule.significance(weight, rule.heaviest()),
                    stepDb,
                    (level, chance) -> level.addWanted(share * weight * chance));
        }
    }
}
