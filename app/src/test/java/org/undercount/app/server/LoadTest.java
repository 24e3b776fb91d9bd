package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class LoadTest {
    private static final int CLIENTS = 50;
    private static final int TRIES = 8;

    /** Each upload carries this much, so that the answered ones alone would show in the heap if they stayed. */
    private static final String PADDING = " ".repeat(500_000);

    private final AtomicInteger answered = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();

    @Test
    void fiftyClientsGetTheirOwnAnswersOrARefusalAndLeaveNothing(@TempDir Path temporary) throws Exception {
        try (TestServer api = TestServer.probe(temporary, TestServer.STANDARD)) {
            load(api, 2);
            long before = heapInUse();
            answered.set(0);
            refused.set(0);
            load(api, TRIES);
            long after = heapInUse();

            System.out.printf(
                    Locale.ROOT,
                    "%d answered, %d refused; heap %.1f MB before, %.1f MB after%n",
                    answered.get(),
                    refused.get(),
                    before / 1e6,
                    after / 1e6);
            assertThat(answered.get() + refused.get()).isEqualTo(CLIENTS * TRIES);
            assertThat(answered.get()).isGreaterThanOrEqualTo(TestServer.STANDARD.openJobs());
            assertThat(after - before).isLessThan(6 * Limits.MB);
            assertThat(api.files()).isEmpty();
            assertThat(api.workers()).hasSizeLessThanOrEqualTo(TestServer.STANDARD.runningJobs());
        }
    }

    private void load(TestServer api, int tries) throws InterruptedException, ExecutionException {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Callable<Object>> work = IntStream.range(0, CLIENTS)
                    .mapToObj(client -> Executors.callable(() ->
                            IntStream.range(0, tries).forEach(turn -> ask(api, 1000 * client + turn))))
                    .toList();
            for (Future<Object> client : clients.invokeAll(work, 5, TimeUnit.MINUTES)) {
                client.get();
            }
        } finally {
            clients.shutdownNow();
        }
    }

    private void ask(TestServer api, int number) {
        TestServer.Answer answer = api.post("probe", new Form().file("data", "a.csv", number + "\n" + PADDING));
        if (answer.status() == 429) {
            refused.incrementAndGet();
            LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
            return;
        }
        String job = answer.job();
        JsonNode done = api.await(job);
        assertThat(done.at("/result/answers/0").asString(""))
                .as(done.toString())
                .isEqualTo("The sum is " + number + ".");
        assertThat(api.get(job + "/tables/sums").json().at("/0/sum").asInt()).isEqualTo(number);
        assertThat(api.delete(job).status()).isEqualTo(204);
        answered.incrementAndGet();
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
