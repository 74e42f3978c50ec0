package porekey.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class HeapBudgetTest {
    private final HeapBudget<String> heap = new HeapBudget<>(100);

    @Test
    void dropsTheLeastRecentlyUsedResultAndNoMore() {
        keep(1, 40);
        keep(2, 40);
        heap.find(1);
        heap.claim(50).close();
        assertThat(heap.find(1)).isEqualTo("result 1");
        assertThat(heap.find(2)).isNull();
    }

    @Test
    void whatIsKeptPushesOutOthersButNeverItselfNorTheOneBeforeIt() {
        keep(1, 30);
        keep(2, 30);
        keep(3, 90);
        assertThat(heap.find(1)).isNull();
        assertThat(heap.find(2)).isEqualTo("result 2");
        assertThat(heap.find(3)).isEqualTo("result 3");

        heap.claim(100).close();
        assertThat(heap.find(3)).isNull();
    }

    @Test
    void aSmallRunWaitsBehindALargeOneButARequestDoesNot() throws Exception {
        List<String> order = new CopyOnWriteArrayList<>();
        var running = heap.claimInTurn(60, () -> {});
        Thread large = waitInLine(95, () -> order.add("large"));
        Thread small = waitInLine(10, () -> order.add("small"));
        heap.claim(10).close();
        assertThat(order).isEmpty();
        running.close();
        large.join();
        small.join();
        assertThat(order).containsExactly("large", "small");
    }

    @Test
    void aRunThatGivesUpLeavesTheLine() {
        var running = heap.claim(60);
        assertThatThrownBy(() -> heap.claimInTurn(60, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        heap.claimInTurn(40, () -> {}).close();
        running.close();
    }

    private void keep(long key, long bytes) {
        heap.keep(key, "result " + key, bytes);
    }

    private Thread waitInLine(long bytes, Runnable work) throws InterruptedException {
        var waiting = new CountDownLatch(1);
        var thread = new Thread(() -> {
            try (var claim = heap.claimInTurn(bytes, waiting::countDown)) {
                work.run();
            }
        });
        thread.start();
        waiting.await();
        return thread;
    }
}
