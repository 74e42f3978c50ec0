package porekey.run;

import java.util.concurrent.CompletableFuture;
import porekey.store.HeapBudget;
import porekey.store.ServiceMemory;

/** Heads the line with a claim that cannot be met, so that runs wait while requests go on. */
public final class BlockedQueue implements AutoCloseable {
    private final HeapBudget<?>.Claim held;

    public BlockedQueue(ServiceMemory memory) {
        held = memory.heap().claim(1);
        var waiting = new CompletableFuture<Void>();
        new Thread(() -> memory.heap()
                        .claimInTurn(memory.heap().budget(), () -> waiting.complete(null))
                        .close())
                .start();
        waiting.join();
    }

    @Override
    public void close() {
        held.close();
    }
}
