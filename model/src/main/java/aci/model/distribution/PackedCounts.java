package aci.model.distribution;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A histogram's counts as one string: each less the mean of those before it, deflated. */
final class PackedCounts {
    /** The mean of so many has little noise, and still follows the slope. */
    private static final int AVERAGED = 6;

    private PackedCounts() {}

    static final class Writer extends JsonSerializer<long[]> {
        @Override
        public void serialize(long[] counts, JsonGenerator json, SerializerProvider provider) throws IOException {
            ByteBuffer out =
                    ByteBuffer.allocate(Varints.MAX_BYTES * (counts.length + 1)).putInt(counts.length);
            long before = 0;
            for (int i = 0; i < counts.length; i++) {
                Varints.write(out, counts[i] - before / AVERAGED);
                before += entering(counts, i);
            }
            json.writeBinary(Varints.deflated(out));
        }
    }

    /** It takes a plain list too. */
    static final class Reader extends JsonDeserializer<long[]> {
        @Override
        public long[] deserialize(JsonParser json, DeserializationContext context) throws IOException {
            if (!json.hasToken(JsonToken.VALUE_STRING)) {
                return context.readValue(json, long[].class);
            }
            ByteBuffer in = Varints.inflated(json.getBinaryValue(), SampleTally.MAX_BINS);
            int bins = in.getInt();
            if (bins < 0 || bins > SampleTally.MAX_BINS) {
                throw new IOException("no histogram has " + bins + " bins");
            }
            long[] counts = new long[bins];
            long before = 0;
            for (int i = 0; i < bins; i++) {
                counts[i] = Varints.read(in) + before / AVERAGED;
                before += entering(counts, i);
            }
            return counts;
        }
    }

    /** What the sum of the averaged counts gains as it moves past a bin. */
    private static long entering(long[] counts, int bin) {
        return bin < AVERAGED ? counts[bin] : counts[bin] - counts[bin - AVERAGED];
    }
}
