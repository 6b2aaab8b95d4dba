package pivotlab.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Shares work among the cores. The results come in the order of the items, and so does the first failure, so a run on
 * many cores ends just as a run on one would.
 */
public final class Cores {
    /** How many batches each core may be ahead by, which bounds the results that wait in memory. */
    private static final int LEAD = 8;

    private static final int LARGEST_BATCH = 16;
    private static final int FEWEST_BATCHES = 100;

    private final int count;
    private final Meter meter;

    public Cores(int count, Meter meter) {
        this.count = count;
        this.meter = meter;
    }

    public static Cores all(Meter meter) {
        return new Cores(Runtime.getRuntime().availableProcessors(), meter);
    }

    /** {@code task} names the work for the meter. */
    public <T, R> List<R> map(String task, List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        forEach(task, items, work, results::add);
        return results;
    }

    /** Does a job that cannot be shared out on one core, while the others work on; returns that work's result. */
    public static <R> R beside(Runnable job, Supplier<R> work) {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        try {
            Future<?> done = pool.submit(job);
            R result = work.get();
            resultOf(done);
            return result;
        } finally {
            awaitEnd(pool);
        }
    }

    public <T> void run(String task, List<T> items, Consumer<T> work) {
        Function<T, T> working = item -> {
            work.accept(item);
            return item;
        };
        forEach(task, items, working, item -> {});
    }

    /** Hands each result to {@code next} on the calling thread. No work is still running when this returns. */
    public <T, R> void forEach(String task, List<T> items, Function<T, R> work, Consumer<R> next) {
        int size = Math.max(1, Math.min(LARGEST_BATCH, items.size() / FEWEST_BATCHES));
        ExecutorService pool = Executors.newFixedThreadPool(count);
        Deque<Future<List<R>>> waiting = new ArrayDeque<>();
        int started = 0;
        int done = 0;
        try {
            while (done < items.size()) {
                meter.show(task, done, items.size());
                while (started < items.size() && waiting.size() < LEAD * count) {
                    List<T> batch = items.subList(started, Math.min(items.size(), started + size));
                    waiting.add(pool.submit(() -> batch.stream().map(work).toList()));
                    started += batch.size();
                }
                List<R> results = resultOf(waiting.remove());
                results.forEach(next);
                done += results.size();
            }
        } finally {
            waiting.forEach(batch -> batch.cancel(false));
            awaitEnd(pool);
            meter.clear();
        }
    }

    private static <R> R resultOf(Future<R> batch) {
        try {
            return batch.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    private static void awaitEnd(ExecutorService pool) {
        pool.shutdown();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
