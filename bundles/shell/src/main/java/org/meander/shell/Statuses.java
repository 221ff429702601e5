package org.meander.shell;

import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;

/** The exit statuses of the commands in the console's session. Gogo itself keeps none. */
final class Statuses {
    private static final String VARIABLE = ".meander.statuses";
    private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");

    private int firstFailure;
    private int firstInLine;
    private int lastInLine;

    private Statuses() {}

    static Statuses keptIn(CommandSession session) {
        Statuses statuses = new Statuses();
        session.put(VARIABLE, statuses);
        return statuses;
    }

    /** Records how a command ended, if the session is the console's. */
    static void report(CommandSession session, int status, boolean foreground) {
        if (session.get(VARIABLE) instanceof Statuses statuses) {
            statuses.add(status, foreground);
        }
    }

    private synchronized void add(int status, boolean foreground) {
        if (foreground) {
            firstInLine = first(firstInLine, status);
            lastInLine = status;
        } else {
            firstFailure = first(firstFailure, status);
        }
    }

    /**
     * Returns the status of a line: that of its first failure, unless it provides for failures with {@code ||}.
     *
     * @param ran whether Gogo could run it
     */
    synchronized int endLine(String line, boolean ran) {
        boolean provided = QUOTED.matcher(line).replaceAll("").contains("||");
        int status = first(provided ? lastInLine : firstInLine, ran ? 0 : 1);
        firstFailure = first(firstFailure, status);
        firstInLine = 0;
        lastInLine = 0;
        return status;
    }

    /** The status of the first line or background job that failed, or 0. */
    synchronized int firstFailure() {
        return firstFailure;
    }

    private static int first(int earlier, int later) {
        return earlier != 0 ? earlier : later;
    }
}
