package pivotlab.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pivotlab.syntax.InputException;

class CoresTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 3_000).boxed().toList();

    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(1, TimeUnit.MINUTES)).isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void resultsComeInOrderThoughTheFirstEndsLate() {
        CountDownLatch laterOneDone = new CountDownLatch(1);
        List<Integer> squares = new Cores(4, Meter.SILENT).map("Squaring", ITEMS, item -> {
            if (item == 0) {
                await(laterOneDone);
            } else if (item == 100) {
                laterOneDone.countDown();
            }
            return item * item;
        });
        assertThat(squares).isEqualTo(ITEMS.stream().map(item -> item * item).toList());
    }

    @Test
    void theEarliestItemsFailureIsThrownAndTheWorkStops() {
        CountDownLatch laterOneFailed = new CountDownLatch(1);
        AtomicInteger started = new AtomicInteger();
        Consumer<Integer> work = item -> {
            started.incrementAndGet();
            if (item == 5) {
                await(laterOneFailed);
                throw new InputException("the earlier fault");
            }
            if (item == 100) {
                laterOneFailed.countDown();
                throw new InputException("the later fault");
            }
        };
        assertThatThrownBy(() -> new Cores(4, Meter.SILENT).run("Failing", ITEMS, work))
                .hasMessage("the earlier fault");
        assertThat(started.get()).isLessThan(ITEMS.size() / 2);
    }

    @Test
    void theMeterCountsUpwards() {
        List<Integer> counts = new ArrayList<>();
        new Cores(2, (task, done, total) -> counts.add(done)).run("Counting", ITEMS, item -> {});
        assertThat(counts).startsWith(0).hasSizeGreaterThan(50).isSorted().allMatch(done -> done < ITEMS.size());
    }

    @Test
    void aMemoNeverGivesAnotherKeysResult() {
        List<String> asked = new ArrayList<>();
        Memo<String, String> memo = new Memo<>(1, key -> {
            asked.add(key);
            return key + "!";
        });
        // These two have one hash code.
        assertThat(Stream.of("Aa", "Aa", "BB", "Aa").map(memo::get)).containsExactly("Aa!", "Aa!", "BB!", "Aa!");
        assertThat(asked).containsExactly("Aa", "BB", "Aa");
    }
}
