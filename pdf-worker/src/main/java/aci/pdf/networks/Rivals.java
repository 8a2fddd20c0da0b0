package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import java.util.List;

/**
 * At one level of the server, the sum over all that needs no offset of its own: noise, the victim's far masts, and the
 * contenders that are not kept apart. Only shared masts are folded in again for each rung.
 */
final class Rivals {
    /** At a ceiling noise is an offset, but for this share, without which a transform might never die away. */
    static final double NOISE_KEPT = 0.005;
    /** The levels of all but so many of the likeliest are rounded to a grain of the ray. */
    private static final int EXACT_MASTS = 2;

    private final Ray ray;
    private final Rungs rungs;
    private final ServerSum unshared;
    private final ServerSum whole;
    private final ServerSum withoutOther;
    private final ServerSum atSlight;
    private final OverServer farOverServer = new OverServer();
    private List<Heard> masts = List.of();
    private int shared;

    Rivals(Workspace work, Rungs rungs) {
        this.rungs = rungs;
        ray = work.ray();
        unshared = new ServerSum(work);
        whole = new ServerSum(work);
        withoutOther = new ServerSum(work);
        atSlight = new ServerSum(work);
    }

    /** @param far the transform of the victim's far masts */
    void start(Case at, List<Heard> contenders, Row far) {
        masts = contenders;
        ServerLevel level = at.level();
        double noiseDb = at.outlook().noiseDb;
        Row none = unshared.none;
        int farEnd = far.end() + level.sharp.first() + level.sharp.weights().length;
        if (level.atCeiling()) {
            double keptDb = noiseDb - level.levelDb + Decibels.of(NOISE_KEPT);
            none.open(rungs.firstNodes[0], Math.min(farEnd, ray.node(ray.deadDb() - keptDb)));
            ray.addFixed(none, keptDb, at.weight());
        } else {
            Row noise = level.noise(noiseDb);
            none.open(rungs.firstNodes[0], Math.min(farEnd, noise.end())).add(noise, 0, at.weight() * level.weight);
        }
        farOverServer.take(far, level, false, none.first(), none.end());
        none.multiply(farOverServer.row, farOverServer.shift);
        unshared.start();
        shared = 0;
        for (int i = 0; i < masts.size(); i++) {
            if (masts.get(i).cells().shared()) {
                shared++;
            } else {
                unshared.fold(masts.get(i), Link.Blend.VICTIM, at, i >= EXACT_MASTS);
            }
        }
    }

    boolean anyShared() {
        return shared > 0;
    }

    /** No rung's rows reach further. */
    int end() {
        return unshared.none.end();
    }

    /**
     * Ask for the rungs in order. From the one at which the shared masts' other cells are slight, the sum is as good as
     * straight in the leakage. It is then mixed from that rung's and the one without the other network.
     */
    ServerSum at(Case at, int rung) {
        if (shared == 0) {
            return unshared;
        }
        if (rung > rungs.slightFrom) {
            whole.mix(withoutOther, atSlight, rungs.blends[rung].other() / rungs.blends[rungs.slightFrom].other());
            whole.continueTo(rungs.firstNodes[rung]);
            return whole;
        }
        whole.copy(unshared);
        whole.continueTo(rungs.firstNodes[rung]);
        for (int i = 0; i < masts.size(); i++) {
            if (masts.get(i).cells().shared()) {
                whole.fold(masts.get(i), rungs.blends[rung], at, i >= EXACT_MASTS);
            }
        }
        if (rung == 0 || rung == rungs.slightFrom) {
            (rung == 0 ? withoutOther : atSlight).copy(whole);
        }
        return whole;
    }

    /** Roughly how many complex values have been worked on. */
    double operations() {
        return unshared.operations + whole.operations;
    }
}
