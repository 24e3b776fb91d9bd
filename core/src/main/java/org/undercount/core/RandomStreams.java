package org.undercount.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random streams keyed by the seed and a name, never by the thread, so results do not depend on the thread count. */
public final class RandomStreams {
    private RandomStreams() {}

    /** The stream for a purpose and, within it, a region, a chain or a batch. */
    public static UniformRandomProvider of(long seed, String purpose, Object key) {
        // FNV-1a folds the name into the seed; SplitMix then spreads that over the generator's whole state.
        long hash = 0xcbf29ce484222325L ^ RandomSource.SPLIT_MIX_64.create(seed).nextLong();
        String name = purpose + '/' + key;
        for (int i = 0; i < name.length(); i++) {
            hash = (hash ^ name.charAt(i)) * 0x100000001b3L;
        }
        UniformRandomProvider spread = RandomSource.SPLIT_MIX_64.create(hash);
        long[] state = {spread.nextLong(), spread.nextLong(), spread.nextLong(), spread.nextLong()};
        return RandomSource.XO_SHI_RO_256_PP.create(state);
    }
}
