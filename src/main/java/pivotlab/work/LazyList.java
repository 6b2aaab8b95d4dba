package pivotlab.work;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;

/** A view of a list through a function, which is applied at each access, so that no result stays in memory. */
public final class LazyList<T, R> extends AbstractList<R> implements RandomAccess {
    private final List<T> items;
    private final Function<T, R> function;

    public LazyList(List<T> items, Function<T, R> function) {
        this.items = items;
        this.function = function;
    }

    @Override
    public R get(int index) {
        return function.apply(items.get(index));
    }

    @Override
    public int size() {
        return items.size();
    }
}
