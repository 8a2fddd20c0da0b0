package aci.model.networks;

import static java.util.Objects.requireNonNull;

import aci.model.pathloss.ExtendedHata;
import aci.model.pathloss.IndoorFactory;
import aci.model.pathloss.IndoorOffice;
import aci.model.pathloss.PathLoss;
import aci.model.pathloss.PowerLaw;
import aci.model.pathloss.RuralMacro;
import aci.model.pathloss.UrbanMacro;
import aci.model.pathloss.UrbanMicro;
import aci.model.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Path loss, shadowing and the minimum coupling loss.
 *
 * @param shadowingSigmaDb null for the model's own
 */
public record NetworkPropagation(
        String model,
        @Nullable Double frequencyMhz,
        @Nullable Double pathLossExponent,
        @Nullable Double pathLossAt1KmDb,
        @Nullable Double shadowingSigmaDb,
        double shadowingCorrelation,
        double minCouplingLossDb) {
    public static final String POWER_LAW = "power-law";

    public PathLoss pathLoss() {
        return model.equals(POWER_LAW)
                ? new PowerLaw(requireNonNull(pathLossExponent), requireNonNull(pathLossAt1KmDb))
                : named(model, requireNonNull(frequencyMhz));
    }

    /** Any model but the power law. */
    public static PathLoss named(String model, double frequencyMhz) {
        return switch (model) {
            case "free-space" -> PowerLaw.freeSpace(frequencyMhz);
            case "hata-urban" -> new ExtendedHata(ExtendedHata.Surroundings.URBAN, frequencyMhz);
            case "hata-suburban" -> new ExtendedHata(ExtendedHata.Surroundings.SUBURBAN, frequencyMhz);
            case "hata-rural" -> new ExtendedHata(ExtendedHata.Surroundings.RURAL, frequencyMhz);
            case "uma" -> new UrbanMacro(frequencyMhz);
            case "umi" -> new UrbanMicro(frequencyMhz);
            case "rma" -> new RuralMacro(frequencyMhz);
            case "inh-mixed" -> new IndoorOffice(false, frequencyMhz);
            case "inh-open" -> new IndoorOffice(true, frequencyMhz);
            case "inf-sl" -> new IndoorFactory(IndoorFactory.Hall.SL, frequencyMhz);
            case "inf-dl" -> new IndoorFactory(IndoorFactory.Hall.DL, frequencyMhz);
            case "inf-sh" -> new IndoorFactory(IndoorFactory.Hall.SH, frequencyMhz);
            case "inf-dh" -> new IndoorFactory(IndoorFactory.Hall.DH, frequencyMhz);
            case "inf-hh" -> new IndoorFactory(IndoorFactory.Hall.HH, frequencyMhz);
            default -> throw new IllegalArgumentException("no path-loss model " + Text.quote(model));
        };
    }
}
