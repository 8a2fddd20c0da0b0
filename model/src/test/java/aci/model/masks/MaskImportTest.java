package aci.model.masks;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.model.Samples;
import aci.model.json.UnreadableException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskImportTest {
    private static final String CLEAN =
            "-20.0\t-59.5\t30.0\n-2.5\t-32.0\t30.0\n-2.5\t0.0\t5000.0\n2.5\t0.0\t5000.0\n2.5\t-32.0\t30.0\n20.0\t-59.5\t30.0\n";
    private static final String XML = """
            <seamcat><transmitterSettings emissionMaskAsBEM="true"><emissionMask reference="In dBm">
            <point3d x="-5" y="30" z="10000"/><point3d x="5" y="30" z="10000"/></emissionMask></transmitterSettings>
            <discretefunction2><point3d x="-1" y="0" z="2000"/><point3d x="1" y="0" z="2000"/></discretefunction2>
            <receptionCharacteristics blockingAttenuationMode="1"><blockingMask reference="Ratio"><function><discretefunction>
            <point2d x="-9" y="40"/><point2d x="9" y="50"/></discretefunction></function></blockingMask></receptionCharacteristics>
            <blockingMask reference="Flat"><function><ConstantFunction value="33"/></function></blockingMask></seamcat>""";

    private static JsonNode block(byte[] bytes) {
        return MaskUnits.AS_IN_FILE.block(MaskFile.read(bytes, "mask").get(0));
    }

    private static JsonNode block(String text) {
        return block(text.getBytes(UTF_8));
    }

    private static byte[] zip(String entry, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    static Stream<byte[]> spellings() {
        String european = CLEAN.replace('\t', ';').replace('.', ',');
        List<String> reversed = new ArrayList<>(CLEAN.lines().toList());
        Collections.reverse(reversed);
        return Stream.concat(
                Stream.of(
                        CLEAN.getBytes(UTF_16),
                        CLEAN.getBytes(UTF_16LE),
                        ("Maske für Süd\n" + european).getBytes(Charset.forName("windows-1252"))),
                Stream.of(
                                "\uFEFF" + CLEAN.replace("\n", "\r\n\r\n"),
                                "Offset (MHz),Level (dBc),Ref. bandwidth (kHz)\n" + CLEAN.replace('\t', ','),
                                "Mask 7, measured in 2024\n\nf;dBc;kHz\n" + european + ";;\n",
                                "sep=;\n" + european,
                                "Offset (M Hz)\tLevel (d Bc)\tBandwidth (k Hz)\n" + CLEAN,
                                "# a comment, 1, 2\n" + CLEAN + "# 3 4 5\nEnd of the mask\n",
                                CLEAN.replace('.', ','),
                                CLEAN.replace("\t", "   ").replace('-', '\u2212'),
                                CLEAN.replaceAll("([^\t\n]+)", "\"$1\"")
                                        .replace('\t', ',')
                                        .replace('.', ','),
                                european.replace("5000,0", "5.000,0"),
                                "Level,No,Bandwidth,Offset\n" + CLEAN.replaceAll("(.*)\t(.*)\t(.*)", "$2,7,$3,$1"),
                                "Offset kHz\tLevel dBc\tRBW Hz\n"
                                        + CLEAN.replaceAll("(.*)\t(.*)\t(.*)", "$1e3\t$2\t$3e3"),
                                String.join("\n", reversed))
                        .map(text -> text.getBytes(UTF_8)));
    }

    @Test
    void cleanFileGivesItsRows() {
        assertThat(block(CLEAN).at("/spectrum/emission/points"))
                .hasSize(6)
                .first()
                .hasToString("[-20.0,-59.5,30.0]");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("spellings")
    void anotherSpellingGivesTheSameMask(byte[] bytes) {
        assertThat(block(bytes)).isEqualTo(block(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -9 -55/0 0/9 -55                          | may be in dBm
            Offset,Level (dBm)/-9,10/9,10             | header says dBm
            Offset,Level (dBm),RBW/-9,10,30/9,10,30   | --transmit-dbm
            Offset,Level (dBc)/-9,-10/9,-10           | --reference-khz
            -9,-50,30/0,0,"1,000"/9,-50,30            | line 2, column 3: "1,000" is ambiguous
            -2O,-50,30/0,0,100/9,-50,30               | line 1, column 1
            NaN,60/0,0/9,60                           | line 1, column 1
            -9,-50,30/#REF!,0,100/9,-50,30            | line 2, column 1
            -9,-50,30/0,0/9,-50,30                    | line 2, column 3
            -9,-50,30/5,0,100/1,-50,30                | previous row
            1,-9,-50,30/2,9,-50,30                    | 4 numbers
            just words                                | no mask found
            """)
    void whatIsAmbiguousOrBrokenIsRefusedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> block(lines.replace('/', '\n')))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void workspaceGivesEachMaskInItsOwnUnits() throws IOException {
        List<FoundMask> masks = MaskFile.read(zip("scenario.xml", XML.getBytes(UTF_8)), "workspace");
        assertThat(masks).extracting(FoundMask::name).containsExactly("In dBm", "discretefunction2", "Ratio", "Flat");
        assertThatThrownBy(() -> MaskUnits.AS_IN_FILE.block(masks.get(0))).hasMessageContaining("emissionMaskAsBEM");
        assertThat(new MaskUnits(30.0, null, null).block(masks.get(0)).at("/spectrum/emission/points/0"))
                .hasToString("[-5.0,0.0,10000.0]");
        assertThatThrownBy(() -> MaskUnits.AS_IN_FILE.block(masks.get(2))).hasMessageContaining("blocking mode");
        assertThat(new MaskUnits(null, null, -10.0).block(masks.get(2)).at("/spectrum/selectivity/points"))
                .hasToString("[[-9.0,50.0],[9.0,60.0]]");
        assertThat(MaskUnits.AS_IN_FILE
                        .block(masks.get(3))
                        .at("/spectrum/selectivity/acsDb")
                        .asDouble())
                .isEqualTo(33);
    }

    @Test
    void externalEntityIsNotRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String xml = "<!DOCTYPE seamcat [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + XML.replace("</seamcat>", "&e;</seamcat>");
        assertThatThrownBy(() -> block(xml)).hasMessageContaining("DOCTYPE").hasMessageNotContaining("private");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scenario.xml", "results.xml"})
    void zipThatUnpacksTooFarIsRefused(String entry) throws IOException {
        byte[] bomb = zip(entry, new byte[MaskFile.MAX_BYTES + 1]);
        assertThatThrownBy(() -> block(bomb)).hasMessageContaining("unpacks to over");
    }

    @Property(tries = 6000, seed = "2")
    void anyMutationGivesAUsableMaskOrAMessage(@ForAll long seed, @ForAll @IntRange(max = 2) int kind)
            throws IOException {
        byte[] original = kind == 0
                ? ("offset\tlevel\tref\n" + CLEAN).getBytes(UTF_8)
                : kind == 1 ? XML.getBytes(UTF_8) : zip("scenario.xml", XML.getBytes(UTF_8));
        try {
            for (FoundMask mask : MaskFile.read(
                    Samples.mutate(
                            original,
                            seed,
                            List.of("", ",", ";", "\n", "\"", "e999", "NaN", "<", "&", "</a>", "#", "\t", " ")),
                    "mask")) {
                assertThat(Samples.with(
                                        "'spectrum':%s",
                                        MaskUnits.AS_IN_FILE.block(mask).get("spectrum"))
                                .errors())
                        .isEmpty();
            }
        } catch (UnreadableException e) {
            assertThat(e.reason()).isNotBlank().doesNotContain("\n", "Exception");
        }
    }
}
