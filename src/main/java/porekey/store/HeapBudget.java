package porekey.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Shares a budget of memory between work in progress and results that are kept for the next request. Work waits until
 * its estimate fits; kept results give way to it, the least recently used first.
 */
public final class HeapBudget<T> {
    private static final long CHECK_MILLIS = 500;

    private record Kept<T>(T value, long bytes) {}

    private final long budget;
    private final Map<Long, Kept<T>> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final Deque<Object> line = new ArrayDeque<>();
    private long working;
    private long keeping;

    HeapBudget(long budget) {
        this.budget = budget;
    }

    public long budget() {
        return budget;
    }

    /** For a request, which a person is waiting for: it goes ahead of the line as soon as it fits. */
    public synchronized Claim claim(long bytes) {
        requireWithinBudget(bytes);
        while (working + bytes > budget) {
            pause();
        }
        return take(bytes);
    }

    /**
     * For background work: first come, first served, so that small runs cannot starve a large one.
     *
     * @param stillWanted called now and then while waiting; it throws to give up
     */
    public Claim claimInTurn(long bytes, Runnable stillWanted) {
        requireWithinBudget(bytes);
        var ticket = new Object();
        synchronized (this) {
            line.add(ticket);
        }
        try {
            while (true) {
                synchronized (this) {
                    if (ticket.equals(line.peek()) && working + bytes <= budget) {
                        return take(bytes);
                    }
                    pause();
                }
                stillWanted.run();
            }
        } finally {
            synchronized (this) {
                line.remove(ticket);
                notifyAll();
            }
        }
    }

    synchronized @Nullable T find(long key) {
        Kept<T> found = kept.get(key);
        return found == null ? null : found.value();
    }

    /** Others give way to it, but it stays for now: it is in use. */
    synchronized void keep(long key, T value, long bytes) {
        forget(key);
        kept.put(key, new Kept<>(value, bytes));
        keeping += bytes;
        // A result is of no use without its project's history.
        makeRoom(2);
    }

    public synchronized void forget(long key) {
        Kept<T> gone = kept.remove(key);
        keeping -= gone == null ? 0 : gone.bytes();
    }

    private void requireWithinBudget(long bytes) {
        if (bytes > budget) {
            throw new IllegalArgumentException("A claim of " + bytes + " bytes would wait for ever");
        }
    }

    private Claim take(long bytes) {
        working += bytes;
        makeRoom(0);
        return new Claim(bytes);
    }

    private void makeRoom(int spared) {
        Iterator<Kept<T>> oldest = kept.values().iterator();
        while (working + keeping > budget && kept.size() > spared) {
            keeping -= oldest.next().bytes();
            oldest.remove();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // both callers loop
    private void pause() {
        try {
            wait(CHECK_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Memory that is taken until this is closed. */
    public final class Claim implements AutoCloseable {
        private long bytes;

        private Claim(long bytes) {
            this.bytes = bytes;
        }

        @Override
        public void close() {
            synchronized (HeapBudget.this) {
                working -= bytes;
                bytes = 0;
                HeapBudget.this.notifyAll();
            }
        }
    }
}
