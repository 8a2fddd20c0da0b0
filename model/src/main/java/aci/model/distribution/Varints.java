package aci.model.distribution;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Whole numbers in seven bits a byte, so that those near zero take one. */
final class Varints {
    static final int MAX_BYTES = 10;

    private Varints() {}

    static void write(ByteBuffer out, long value) {
        long zigzag = (value << 1) ^ (value >> 63);
        for (; zigzag >>> 7 != 0; zigzag >>>= 7) {
            out.put((byte) (zigzag | 0x80));
        }
        out.put((byte) zigzag);
    }

    /** Throws {@link java.nio.BufferUnderflowException} if the bytes end too soon. */
    static long read(ByteBuffer in) {
        long zigzag = 0;
        for (int shift = 0, next = -1; next < 0; shift += 7) {
            next = in.get();
            zigzag |= (next & 0x7fL) << shift;
        }
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    /** What has been written, deflated. Noisy counts repeat nothing, so no time is spent on looking for repeats. */
    static byte[] deflated(ByteBuffer written) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 4096)) {
            out.write(written.array(), written.arrayOffset(), written.position());
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    static ByteBuffer inflated(byte[] packed, int mostNumbers) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return ByteBuffer.wrap(in.readNBytes(MAX_BYTES * (mostNumbers + 1)));
        }
    }
}
