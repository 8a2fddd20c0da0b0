package aci.mc.lanes;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * The state of sixteen xoshiro128++ generators (Blackman and Vigna, 2019), side by side so that one instruction steps
 * many. Value {@code i} of a block comes from generator {@code i % 16}, whatever the processor's vector width.
 */
public final class RandomStreams {
    /** The floats in a 512-bit vector. Another number would change every seed's samples. */
    static final int COUNT = 16;

    final int[] s0 = new int[COUNT];
    final int[] s1 = new int[COUNT];
    final int[] s2 = new int[COUNT];
    final int[] s3 = new int[COUNT];

    /** The state is a hash, so that nearby seeds and shards give unrelated streams. */
    public RandomStreams(long seed, int shardIndex) {
        MessageDigest digest = sha256();
        for (int lane = 0; lane < COUNT; lane++) {
            ByteBuffer state = ByteBuffer.wrap(digest.digest(ByteBuffer.allocate(16)
                    .putLong(seed)
                    .putInt(shardIndex)
                    .putInt(lane)
                    .array()));
            s0[lane] = state.getInt();
            s1[lane] = state.getInt();
            s2[lane] = state.getInt();
            s3[lane] = state.getInt();
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
