package filldown;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import filldown.store.Postgres;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Processes are killed, databases go away, and limits are passed. {@code -Dkills=50} runs the long form. */
class NothingLostIT {
    @TempDir
    Path folder;

    private record Owned(String path, String key) {
        static Owned on(Jar jar, String query) throws IOException, InterruptedException {
            JsonNode created = jar.post("/api/workbooks" + query, "", "");
            return new Owned(
                    "/api/workbooks/" + created.path("id").asText(),
                    created.path("key").asText());
        }

        JsonNode edit(Jar jar, String edits) throws IOException, InterruptedException {
            return jar.post(path + "/edits", key, "{'edits':[" + edits + "]}");
        }

        /** One edit of two cells, which must arrive together. */
        int write(Jar jar, int number) throws IOException, InterruptedException {
            return edit(
                            jar,
                            "{'op':'set','cell':'A1','input':%d},{'op':'set','cell':'B1','input':%1$d}"
                                    .formatted(number))
                    .path("status")
                    .asInt();
        }

        int read(Jar jar) throws IOException, InterruptedException {
            JsonNode cells = jar.get(path + "/cells").path("cells");
            assertThat(cells.at("/B1/value")).isEqualTo(cells.at("/A1/value"));
            return cells.at("/A1/value").asInt();
        }
    }

    @Test
    void everyAcknowledgedEditSurvivesSigkillAndNoneIsHalfApplied() throws IOException, InterruptedException {
        Random random = new Random(1);
        Owned workbook = null;
        int acknowledged = 0;
        for (int kill = 0; kill <= Integer.getInteger("kills", 4); kill++) {
            try (Jar jar = new Jar(folder)) {
                workbook = workbook == null ? Owned.on(jar, "") : workbook;
                assertThat(workbook.read(jar)).isBetween(acknowledged, acknowledged + 1);
                assertThat(workbook.write(jar, ++acknowledged)).isEqualTo(200);
                CompletableFuture.runAsync(
                        jar::close, CompletableFuture.delayedExecutor(20 + random.nextInt(400), TimeUnit.MILLISECONDS));
                acknowledged = writeUntilKilled(jar, workbook, acknowledged);
            }
        }
    }

    private static int writeUntilKilled(Jar jar, Owned workbook, int from) throws InterruptedException {
        for (int acknowledged = from; ; acknowledged++) {
            try {
                assertThat(workbook.write(jar, acknowledged + 1)).isEqualTo(200);
            } catch (IOException killed) {
                return acknowledged;
            }
        }
    }

    @Test
    void sigtermFinishesTheRequestUnderWay() throws IOException, InterruptedException {
        try (Jar jar = new Jar(folder);
                Socket socket =
                        new Socket(jar.address().getHost(), jar.address().getPort())) {
            socket.getOutputStream()
                    .write(
                            "POST /api/workbooks HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 3\r\n\r\n"
                                    .getBytes(StandardCharsets.UTF_8));
            BufferedReader answer =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            assertThat(answer.readLine()).contains("100");
            jar.askToStop();
            Thread.sleep(300);
            socket.getOutputStream().write("1;2".getBytes(StandardCharsets.UTF_8));
            assertThat(answer.lines().filter(line -> line.startsWith("HTTP")).findFirst())
                    .contains("HTTP/1.1 201 Created");
        }
    }

    @Test
    void aBackupOfARunningSqliteMovesToTwoProcessesOnPostgresqlWhichLoseNothing()
            throws IOException, InterruptedException {
        String database = Postgres.server().newDatabase();
        Owned workbook;
        String code;
        try (Jar laptop = new Jar(folder)) {
            workbook = Owned.on(laptop, "");
            workbook.write(laptop, 1);
            code = laptop.post(workbook.path() + "/shares", workbook.key(), "")
                    .path("code")
                    .asText();
            assertThat(Jar.launch(folder, "backup", "copy.db").waitFor()).isZero();
        }
        assertThat(Jar.launch(folder, "restore", "copy.db", "--database", database)
                        .waitFor())
                .isZero();
        assertThat(Jar.launch(folder, "restore", "copy.db", "--database", database)
                        .waitFor())
                .isOne();
        try (Jar first = new Jar(folder, "--database", database);
                Jar second = new Jar(folder, "--database", database)) {
            assertThat(Owned.on(second, "?share=" + code).read(first)).isOne();
            for (int number = 2; number <= 20; number++) {
                assertThat(workbook.write(number % 2 == 0 ? first : second, number))
                        .isEqualTo(200);
                assertThat(workbook.read(number % 2 == 0 ? second : first)).isEqualTo(number);
            }
            CompletableFuture.runAsync(first::close, CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS));
            int acknowledged = writeUntilKilled(first, workbook, 20);
            assertThat(workbook.read(second)).isBetween(acknowledged, acknowledged + 1);

            Postgres.server().stop();
            int whileAway = workbook.write(second, -1);
            int health = second.head("/health");
            Postgres.server().start();
            assertThat(whileAway).isEqualTo(503);
            assertThat(health).isEqualTo(503);
            for (int attempt = 0; attempt < 20 && workbook.write(second, -2) != 200; attempt++) {
                Thread.sleep(200);
            }
            assertThat(workbook.read(second)).isEqualTo(-2);
        }
    }

    @Test
    void aFullDiskSavesNothingByHalvesAndTheServerRecovers() throws IOException, InterruptedException {
        try (Jar jar = new Jar(folder, "--database", "jdbc:sqlite:small.db?max_page_count=24")) {
            Owned workbook = Owned.on(jar, "");
            workbook.write(jar, 1);
            String noise = new Random(1).longs(20_000).mapToObj(Long::toString).collect(Collectors.joining("\\n"));
            JsonNode refused = workbook.edit(jar, "{'op':'paste','cell':'A1','text':'" + noise + "'}");
            assertThat(refused.path("status").asInt()).isEqualTo(503);
            assertThat(refused.path("error").asText()).contains("nothing was saved");
            assertThat(workbook.read(jar)).isOne();
            assertThat(workbook.write(jar, 2)).isEqualTo(200);
        }
    }

    @Test
    void pastEachLimitComesARefusalThatNamesItAndNothingChanges() throws IOException, InterruptedException {
        Map<String, String> edits = Map.of(
                "filled cells",
                "{'op':'fill','from':'B6','to':'B6:XFD1048576'}",
                "100,000",
                "{'op':'parameters','values':{'steps':100001}}",
                "characters in a formula",
                "{'op':'set','cell':'G1','input':'=" + "1+".repeat(5000) + "1'}",
                "nest at most",
                "{'op':'set','cell':'G1','input':'=" + "(".repeat(99) + "1" + ")".repeat(99) + "'}",
                "series in a chart",
                "{'op':'fill','from':'B5:B45','to':'B5:AF45'},{'op':'chart','range':'B5:AF45'}",
                "too long to calculate",
                "{'op':'parameters','values':{'steps':99000}},{'op':'set','cell':'G9','input':'=STDEV(A:B)'},{'op':'fill','from':'G9','to':'G9:G99000'}",
                "characters of text",
                "{'op':'set','cell':'G1','input':'" + "x".repeat(32_000)
                        + "'},{'op':'set','cell':'G9','input':'=G$1&ROW()'},{'op':'fill','from':'G9','to':'G9:G99000'}",
                "too large",
                "{'op':'title','title':'" + "x".repeat(4_000_001) + "'}");
        try (Jar jar = new Jar(folder)) {
            Owned workbook = Owned.on(jar, "?lesson=ricker");
            for (Map.Entry<String, String> edit : edits.entrySet()) {
                JsonNode answer = workbook.edit(jar, edit.getValue());
                assertThat(answer.path("error").asText()).contains(edit.getKey());
                assertThat(answer.path("status").asInt()).isBetween(400, 499);
            }
            assertThat(jar.get(workbook.path()).path("revision").asInt()).isOne();
            int guesses = 0;
            while (guesses < 2000
                    && jar.post("/api/workbooks?share=AAAA", "", "")
                                    .path("status")
                                    .asInt()
                            == 404) {
                guesses++;
            }
            assertThat(guesses).isBetween(1000, 1200);
        }
    }
}
