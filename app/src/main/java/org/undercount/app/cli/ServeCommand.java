package org.undercount.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.undercount.app.server.Access;
import org.undercount.app.server.Limits;
import org.undercount.app.server.Server;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Runs the server until the process is told to stop. Only {@link #call} touches its classes, so other commands never load them. */
final class ServeCommand implements Callable<Integer> {
    private static final int DEFAULT_PORT = 8642;
    private static final Option<Long> PORT =
            Option.integer("port", "N", 0, 65_535, "The port (default " + DEFAULT_PORT + "; 0 takes any free one).");
    private static final Option<String> HOST = Option.text(
            "host",
            "ADDRESS",
            "The address to listen on (default 127.0.0.1, which only this machine can reach). On any other, requests need a token: UNDERCOUNT_TOKEN, or else a random one that is printed.");
    private static final Option<String> ALLOW_HOST = Option.text(
                    "allow-host",
                    "NAME",
                    "Another host name to answer to, such as a proxy's. Requests then need the token.")
            .repeated();
    private static final Option<Long> UPLOAD_MB = Option.integer(
            "upload-mb", "N", 1, 100_000, "The largest upload, in megabytes (default " + Limits.UPLOAD_MB + ").");
    private static final Option<Long> JOB_MINUTES = Option.integer(
            "job-minutes", "N", 1, 10_080, "How long a job may run (default " + Limits.JOB_MINUTES + ").");
    private static final List<Option<?>> OPTIONS = List.of(PORT, HOST, ALLOW_HOST, UPLOAD_MB, JOB_MINUTES);

    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    ServeCommand() {
        for (Option<?> option : OPTIONS) {
            spec.add(OptionSpec.builder(option.flag())
                    .paramLabel(option.label())
                    .description(option.description())
                    .type(option.repeatable() ? String[].class : String.class)
                    .build());
        }
        spec.add(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .description("Serves the dashboard, for your own files in a browser, and the JSON API.")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .footerHeading("%nExamples:%n")
                .footer("  undercount serve", "  undercount serve --port 9000 --upload-mb 1000");
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, List<String>> texts = new TreeMap<>();
        for (Option<?> option : OPTIONS) {
            texts.put(option.name(), spec.findOption(option.flag()).originalStringValues());
        }
        Options options = new Options(texts);
        Access access = Access.of(
                options.get(HOST).orElse("127.0.0.1"),
                options.all(ALLOW_HOST),
                Optional.ofNullable(System.getenv("UNDERCOUNT_TOKEN")).filter(token -> !token.isEmpty()));
        Limits limits =
                Limits.of(whole(options, UPLOAD_MB, Limits.UPLOAD_MB), whole(options, JOB_MINUTES, Limits.JOB_MINUTES));
        Server server = Server.start(access, whole(options, PORT, DEFAULT_PORT), limits);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));

        PrintWriter out = spec.commandLine().getOut();
        out.println("The dashboard is at " + access.link(server.port()));
        out.println(
                "The JSON API is described at /api/v1/openapi.json. Ctrl-C stops the server and deletes its results.");
        if (!access.address().isLoopbackAddress()) {
            out.println(
                    "Other machines can reach it with the token in that link. Nothing is encrypted: for health data, put an HTTPS proxy or an SSH tunnel in front.");
        }
        out.flush();
        new CountDownLatch(1).await();
        return 0;
    }

    private static int whole(Options options, Option<Long> option, int fallback) {
        return options.get(option).map(Long::intValue).orElse(fallback);
    }
}
