package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** See {@link Written#as}. */
record Recast<T, R>(Written<T> written, Function<T, R> change, Function<R, Optional<T>> back) implements Written<R> {
    @Override
    public Optional<R> find(Predicate<R> test, List<R> known) {
        return written.find(value -> test.test(change.apply(value)), before(known))
                .map(change);
    }

    @Override
    public R meant() {
        return change.apply(written.meant());
    }

    @Override
    public Optional<R> findRoughly(Predicate<R> test, List<R> known) {
        return written.findRoughly(value -> test.test(change.apply(value)), before(known))
                .map(change);
    }

    @Override
    public boolean isTrivial() {
        return written.isTrivial();
    }

    @Override
    public boolean isDoubtful() {
        return written.isDoubtful();
    }

    @Override
    public boolean isEasyToHit() {
        return written.isEasyToHit();
    }

    @Override
    public Optional<Slip<R>> slipFrom(R right, boolean worked) {
        return back.apply(right)
                .flatMap(value -> written.slipFrom(value, worked))
                .map(slip -> new Slip<>(slip.judgement(), change.apply(slip.own())));
    }

    private List<T> before(List<R> values) {
        return values.stream().flatMap(value -> back.apply(value).stream()).toList();
    }
}
