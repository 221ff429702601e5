package org.meander.shell;

import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;

/** The exit statuses of the commands in the console's session. Gogo itself keeps none. */
final class Statuses {
    private static final String VARIABLE = ".meander.statuses";
    private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");

    private int firstFailure;
    private int ofLine;
    private String line = "";

    /** Where the last command that has ended in this line stops. */
    private int reached;

    void keepIn(CommandSession session) {
        session.put(VARIABLE, this);
    }

    /**
     * Records how a command ended, if the session is the console's.
     *
     * @param command its text, as the line has it
     */
    static void report(CommandSession session, String command, int status, boolean foreground) {
        if (session.get(VARIABLE) instanceof Statuses statuses) {
            statuses.add(command, status, foreground);
        }
    }

    synchronized void startLine(String text) {
        line = text;
        reached = 0;
        ofLine = 0;
    }

    synchronized void add(String command, int status, boolean foreground) {
        if (!foreground) {
            firstFailure = first(firstFailure, status);
        } else if (!providedFor(command)) {
            failLine(status);
        }
    }

    /** Records a failure that ends the line, such as an unknown command. */
    synchronized void failLine(int status) {
        ofLine = first(ofLine, status);
        firstFailure = first(firstFailure, status);
    }

    /** The status of the first failure in the last line, or 0. */
    synchronized int ofLastLine() {
        return ofLine;
    }

    /** The status of the first command or background job that failed, or 0. */
    synchronized int firstFailure() {
        return firstFailure;
    }

    /** Whether {@code ||} follows a command in its list. A loop runs a command again that lies before the last one. */
    private boolean providedFor(String command) {
        int start = line.indexOf(command, reached);
        start = start < 0 ? line.indexOf(command) : start;
        if (start < 0) {
            return false;
        }
        reached = start + command.length();
        String rest = QUOTED.matcher(line.substring(reached)).replaceAll("");
        return rest.split(";", 2)[0].contains("||");
    }

    private static int first(int earlier, int later) {
        return earlier != 0 ? earlier : later;
    }
}
