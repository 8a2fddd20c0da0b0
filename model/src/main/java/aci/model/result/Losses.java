package aci.model.result;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shares of throughput that the interferer takes. Each is null where there is none to lose even without it. */
public interface Losses {
    @Nullable
    Double throughputLoss();

    @Nullable
    Double edgeThroughputLoss();

    /** The names of the losses that are null, which a result states and does not leave out. */
    static Map<String, @Nullable Double> undefined(Losses losses) {
        Map<String, @Nullable Double> undefined = new LinkedHashMap<>();
        if (losses.throughputLoss() == null) {
            undefined.put("throughputLoss", null);
        }
        if (losses.edgeThroughputLoss() == null) {
            undefined.put("edgeThroughputLoss", null);
        }
        return undefined;
    }
}
