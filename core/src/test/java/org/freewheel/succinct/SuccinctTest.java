package org.freewheel.succinct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each structure against the plain array that it stands for. */
class SuccinctTest {
  @Property(seed = "1", tries = 200)
  void packedArrayKeepsItsValues(@ForAll long seed, @ForAll @IntRange(max = 62) int width) {
    long[] values = new Random(seed).longs(100, 0, 1L << width).toArray();
    PackedArray packed = PackedArray.of(values.length, i -> values[i]);
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i], packed.get(i));
    }
  }

  @Property(seed = "2", tries = 200)
  void bitVectorRanksAndSelects(@ForAll long seed, @ForAll @IntRange(max = 11) int sparsity) {
    Random random = new Random(seed);
    int size = random.nextInt(6000);
    BitSet plain = new BitSet();
    for (int bit = 0; bit < size; bit++) {
      plain.set(bit, random.nextInt(1 << sparsity) == 0);
    }
    BitVector bits =
        sparsity == 0 ? BitVector.allOnes(size) : BitVector.of(size, bit -> plain.get((int) bit));
    long ones = 0;
    for (int bit = 0; bit <= size; bit++) {
      assertEquals(plain.get(bit), bits.get(bit));
      assertEquals(ones, bits.rank(bit));
      assertEquals(plain.nextSetBit(bit) < 0 ? size : plain.nextSetBit(bit), bits.nextOne(bit));
      if (plain.get(bit)) {
        assertEquals(bit, bits.select(ones++));
      }
    }
    assertEquals(ones, bits.ones());
  }

  @Property(seed = "3", tries = 300)
  void monotoneSequenceKeepsItsValues(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 31) int width) {
    Random random = new Random(seed);
    int[] values = random.ints(random.nextInt(300), 0, (int) Bits.mask(width)).sorted().toArray();
    MonotoneSequence sequence = MonotoneSequence.of(values);
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i], sequence.get(i));
    }
  }

  @Property(seed = "4", tries = 300)
  void sortedKeysRank(@ForAll long seed, @ForAll @IntRange(min = 1, max = 62) int width) {
    Random random = new Random(seed);
    long universe = 1 + random.nextLong(1L << width);
    long crowded = random.nextBoolean() ? universe : 1 + universe / 100;
    long[] plain = random.longs(random.nextInt(300), 0, crowded).sorted().toArray();
    SortedKeys.Builder builder = new SortedKeys.Builder(plain.length, universe);
    Arrays.stream(plain).forEach(builder::add);
    SortedKeys keys = builder.build();

    for (int rank = 0; rank < plain.length; rank++) {
      assertEquals(plain[rank], keys.get(rank));
      assertEquals(plain[rank], keys.get(rank, plain[rank], plain[rank]));
      for (long key : new long[] {plain[rank], plain[rank] + 1, random.nextLong(universe)}) {
        assertEquals(Arrays.stream(plain).filter(other -> other < key).count(), keys.rank(key));
      }
    }
    assertEquals(plain.length, keys.rank(universe));
    assertBatchedRanges(keys, universe, random);
    List<Long> visited = new ArrayList<>();
    keys.forEach(visited::add);
    assertThat(visited).isEqualTo(Arrays.stream(plain).boxed().toList());
  }

  private static void assertBatchedRanges(SortedKeys keys, long universe, Random random) {
    RangeBatch batch = new RangeBatch();
    int[] firsts = new int[100];
    int[] limits = new int[100];
    for (int i = 0; i < firsts.length; i++) {
      long from = random.nextLong(1 + (universe >>> random.nextInt(10)));
      batch.fromKeys[i] = from;
      batch.toKeys[i] = from + random.nextLong(1 + ((universe - from) >>> random.nextInt(16)));
      firsts[i] = keys.rank(batch.fromKeys[i]);
      limits[i] = keys.rank(batch.toKeys[i]);
    }
    batch.find(keys, firsts.length);
    assertThat(batch.firsts).startsWith(firsts);
    assertThat(batch.limits).startsWith(limits);
  }

  @Example
  void rangeFilterPassesEveryRangeWithAKeyAndFewOthers() {
    Random random = new Random(5);
    long universe = 65_536L * 1000;
    SortedKeys.Builder builder = new SortedKeys.Builder(1000, universe);
    random.longs(1000, 0, universe).sorted().forEach(builder::add);
    SortedKeys keys = builder.build();
    RangeFilter filter = new RangeFilter(keys);

    int passedInVain = 0;
    for (int i = 0; i < 100_000; i++) {
      long first = random.nextLong(universe - 20_000);
      boolean isShort = i % 2 == 0;
      long last = first + random.nextInt(isShort ? 64 : 20_000);
      int passes = filter.mayHold(filter.word(first), first, last);
      if (keys.rank(last + 1) > keys.rank(first)) {
        assertEquals(1, passes);
      } else if (isShort) {
        passedInVain += passes;
      }
    }
    assertThat(passedInVain).isLessThan(50_000 / 10);
  }

  @Example
  void valuesOutOfOrderOrRangeAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> MonotoneSequence.of(new int[] {2, 1}));
    assertThatIllegalArgumentException().isThrownBy(() -> new PackedArray(1, 7).initialize(0, 8));
  }
}
