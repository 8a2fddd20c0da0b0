package aci.model.masks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aci.model.Samples;
import aci.model.scenario.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation on SEAMCAT's own files, which are not ours to ship: -Daci.seamcat.dir names their folder. */
class SeamcatFilesTest {
    private static List<FoundMask> read(String file) throws IOException {
        String folder = System.getProperty("aci.seamcat.dir", "");
        assumeTrue(!folder.isEmpty(), "no -Daci.seamcat.dir");
        return MaskFile.read(Files.readAllBytes(Path.of(folder, file)), file);
    }

    /** The expected values are from the integrator of SEAMCAT 5.0.1. */
    @ParameterizedTest
    @CsvSource({
        "emission_lib_lte_bs.txt,5,5,-16.736689",
        "emission_lib_lte_bs.txt,5,5.5,-19.704217",
        "emission_lib_lte_bs.txt,5,10,-36.781513",
        "emission_lib_lte_ue_above_1000_mhz.txt,5,5,-21.371111",
        "emission_lib_lte_ue_above_1000_mhz.txt,5,7,-27.518753",
        "emission_lib_lte_ue_above_1000_mhz.txt,5,15,-46.010224",
        "emission_lib_dvb_t.txt,8,8,-41.363234",
        "emission_lib_dvb_t.txt,8,10,-70.828044",
        "emission_newfile_spectrum_emission_mask_4.txt,20,60,-30.193653",
        "emission_newfile_spectrum_emission_mask_4.txt,20,100,-35.361082"
    })
    void importedMaskIntegratesAsInSeamcat(String file, double windowMhz, double centreMhz, double expectedDbc)
            throws IOException {
        JsonNode block = MaskUnits.AS_IN_FILE.block(read(file).get(0));
        Scenario scenario = Samples.with(
                        "'spectrum':{'interfererBandwidthMhz':5,'victimBandwidthMhz':%s,'emission':%s}",
                        windowMhz, block.at("/spectrum/emission"))
                .scenario();
        assertThat(-scenario.acirCurve().at(centreMhz - (5 + windowMhz) / 2).aclrDb())
                .isCloseTo(expectedDbc, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "default-library.sli,emission_lib_lte_bs.txt",
        "default-library.sli,emission_lib_dvb_t.txt",
        "default-library.sli,blocking_lib_pmse.txt",
        "NewFile.sws,emission_newfile_spectrum_emission_mask_4.txt"
    })
    void libraryAndWorkspaceHoldTheTextFilesMasks(String container, String text) throws IOException {
        assertThat(read(container).stream().map(FoundMask::rows).toList())
                .contains(read(text).get(0).rows());
    }

    @Test
    void blockingMaskInDbmIsRefusedAndOneInDbIsRead() throws IOException {
        FoundMask inDbm = read("blocking_lib_lte_ue_10_mhz.txt").get(0);
        assertThatThrownBy(() -> MaskUnits.AS_IN_FILE.block(inDbm)).hasMessageContaining("dBm");
        assertThat(MaskUnits.AS_IN_FILE
                        .block(read("blocking_lib_pmse.txt").get(0))
                        .at("/spectrum/selectivity/points"))
                .hasSize(9);
    }
}
