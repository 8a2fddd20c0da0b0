package aci.model.distribution;

import static java.lang.Double.doubleToRawLongBits;

import aci.model.json.Json;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;

/**
 * Writes a single cell's parts in less room, with every bit kept. A {@link LevelTable} becomes one string. Compressed, that takes half of what its decimals do: levels
 * mostly follow from the two before, and each knot's larger tail from its smaller.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class PackedParts {
    private static final ObjectMapper PACKING = Json.MAPPER
            .copy()
            .registerModule(new SimpleModule()
                    .addSerializer(long[].class, new PackedCounts.Writer())
                    .addSerializer(LevelTable.class, new JsonSerializer<>() {
                        @Override
                        public void serialize(LevelTable table, JsonGenerator json, SerializerProvider provider)
                                throws IOException {
                            json.writeBinary(packed(table));
                        }
                    }));

    private PackedParts() {}

    /** As {@link Json#write}, with tables and counts packed. Release 1.0 cannot read that. */
    public static byte[] write(Object value) {
        try {
            return PACKING.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] packed(LevelTable table) {
        int knots = table.levelsDb().length;
        ByteBuffer out = ByteBuffer.allocate(4 * Varints.MAX_BYTES * (knots + 1));
        int median = 0;
        while (median < knots && table.below()[median] <= 0.5) {
            median++;
        }
        out.putInt(knots);
        out.putInt(median);
        for (int i = 0; i < knots; i++) {
            write(out, table.levelsDb()[i], nextLevelDb(table.levelsDb(), i));
        }
        for (int i = 0; i < knots; i++) {
            out.putDouble((i < median ? table.below() : table.above())[i]);
            out.putDouble(table.densitiesPerDb()[i]);
        }
        for (int i = 0; i < knots; i++) {
            write(
                    out,
                    (i < median ? table.above() : table.below())[i],
                    1 - (i < median ? table.below() : table.above())[i]);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static LevelTable unpacked(String base64) throws IOException {
        byte[] bytes = Base64.getDecoder().decode(base64);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int knots = in.getInt();
        int median = in.getInt();
        if (knots < 0 || knots > bytes.length) {
            throw new IOException("a table of " + bytes.length + " bytes cannot have " + knots + " knots");
        }
        double[] levelsDb = new double[knots];
        double[] below = new double[knots];
        double[] above = new double[knots];
        double[] densitiesPerDb = new double[knots];
        for (int i = 0; i < knots; i++) {
            levelsDb[i] = read(in, nextLevelDb(levelsDb, i));
        }
        for (int i = 0; i < knots; i++) {
            (i < median ? below : above)[i] = in.getDouble();
            densitiesPerDb[i] = in.getDouble();
        }
        for (int i = 0; i < knots; i++) {
            (i < median ? above : below)[i] = read(in, 1 - (i < median ? below : above)[i]);
        }
        return new LevelTable(levelsDb, below, above, densitiesPerDb);
    }

    private static double nextLevelDb(double[] levelsDb, int i) {
        return i < 2 ? 0 : 2 * levelsDb[i - 1] - levelsDb[i - 2];
    }

    private static void write(ByteBuffer out, double value, double predicted) {
        Varints.write(out, doubleToRawLongBits(value) - doubleToRawLongBits(predicted));
    }

    private static double read(ByteBuffer in, double predicted) {
        return Double.longBitsToDouble(Varints.read(in) + doubleToRawLongBits(predicted));
    }
}
