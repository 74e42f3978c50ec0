package porekey.run;

import java.util.concurrent.CompletableFuture;

/** Heads the line with a claim that cannot be met, so that runs wait while requests go on. */
public final class BlockedQueue implements AutoCloseable {
    private final Heap<?>.Claim held;

    public BlockedQueue(Results results) {
        held = results.heap().claim(1);
        var waiting = new CompletableFuture<Void>();
        new Thread(() -> results.heap()
                        .claimInTurn(results.heap().budget(), () -> waiting.complete(null))
                        .close())
                .start();
        waiting.join();
    }

    @Override
    public void close() {
        held.close();
    }
}
