package org.meander.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One tab of headless Chromium, driven by its DevTools protocol over a pipe, so that no port is opened. */
final class Browser {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --remote-debugging-pipe";

    private final Process process;
    private final List<JsonNode> events = new ArrayList<>();
    private final Map<String, Object> envelope = new HashMap<>();
    private int calls;

    /** The program that {@code -Dmeander.chromium} names, or one on the path. */
    static Optional<Path> find() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(
                        Stream.ofNullable(System.getProperty("meander.chromium"))
                                .map(Path::of),
                        onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    Browser(Path program, Path profile) throws IOException {
        // Chromium reads commands from descriptor 3 and answers on 4, which only a shell can hand to it.
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 >&2", "sh", program.toString()));
        command.addAll(List.of(FLAGS.split(" ")));
        command.addAll(List.of("--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        envelope.put(
                "sessionId",
                call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                        .get("sessionId"));
        for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
            call(domain + ".enable", Map.of());
        }
    }

    /** Opens a report in a window of the given width, and waits until it is drawn. */
    void open(Path page, int width) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (events("Page.loadEventFired").isEmpty()) {
            events.add(receive());
        }
        assertThat(problems()).isEmpty();
        evaluate("(async () => { while (!document.body.dataset.state) await new Promise(requestAnimationFrame); })()");
        assertThat(text("#failure")).isEmpty();
    }

    JsonNode evaluate(String script) throws IOException {
        JsonNode answer =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        assertThat(answer.get("exceptionDetails")).isNull();
        return answer.at("/result/value");
    }

    /** Applies a script that calls its element {@code e} to the first match of a selector. */
    JsonNode on(String selector, String script) throws IOException {
        return evaluate("(e => " + script + ")(document.querySelector('" + selector + "'))");
    }

    String text(String selector) throws IOException {
        return on(selector, "e.textContent").textValue();
    }

    void set(String selector, int value) throws IOException {
        on(selector, "{ e.value = " + value + "; e.dispatchEvent(new Event('input')); }");
    }

    /** Moves the mouse to fractions of an element's width from its left and of its height from its bottom. */
    void point(String selector, double x, double y) throws IOException {
        mouse(selector, x, y, Map.of("type", "mouseMoved"));
    }

    /** Drags the mouse sideways between two such fractions, at half the element's height. */
    void drag(String selector, double from, double to) throws IOException {
        mouse(selector, from, 0.5, Map.of("type", "mousePressed", "button", "left", "clickCount", 1));
        mouse(selector, to, 0.5, Map.of("type", "mouseMoved", "button", "left", "buttons", 1));
        mouse(selector, to, 0.5, Map.of("type", "mouseReleased", "button", "left", "clickCount", 1));
    }

    /** Sends an event of the mouse to such a place. */
    void mouse(String selector, double x, double y, Map<String, ?> event) throws IOException {
        JsonNode box = on(selector, "(e.scrollIntoView({block: 'center'}), e.getBoundingClientRect().toJSON())");
        double left = box.get("left").asDouble() + x * box.get("width").asDouble();
        double top = box.get("bottom").asDouble() - y * box.get("height").asDouble();
        Map<String, Object> placed = new HashMap<>(event);
        placed.putAll(Map.of("x", left, "y", top));
        call("Input.dispatchMouseEvent", placed);
    }

    /** The addresses that the page has asked for, itself included. */
    List<String> requests() {
        return events("Network.requestWillBeSent").stream()
                .map(event -> event.at("/params/request/url").asText())
                .toList();
    }

    /** Uncaught exceptions and the browser's own complaints since the page was opened. */
    List<JsonNode> problems() {
        return Stream.concat(events("Runtime.exceptionThrown").stream(), events("Log.entryAdded").stream())
                .toList();
    }

    void quit() throws IOException, InterruptedException {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.getOutputStream().close();
        if (!process.waitFor(10, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
        helpers.forEach(ProcessHandle::destroyForcibly);
    }

    JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        envelope.putAll(Map.of("id", ++calls, "method", method, "params", parameters));
        process.getOutputStream().write(JSON.writeValueAsBytes(envelope));
        process.getOutputStream().write(0);
        process.getOutputStream().flush();
        JsonNode message = receive();
        while (message.path("id").asInt() != calls) {
            events.add(message);
            message = receive();
        }
        assertThat(message.get("error")).as(method).isNull();
        return message.get("result");
    }

    private List<JsonNode> events(String method) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(method))
                .toList();
    }

    private JsonNode receive() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new EOFException("Chromium has ended");
            }
            message.write(next);
        }
        return JSON.readTree(message.toByteArray());
    }
}
