package org.meander.query;

import java.util.List;
import org.meander.api.InputException;

/** Finds wells and probes by name, whatever the letter case, as a case file does. */
final class Names {
    private Names() {}

    static int find(String name, List<String> names, String kind) {
        int found = names.indexOf(name);
        for (int i = 0; i < names.size() && found < 0; i++) {
            found = names.get(i).equalsIgnoreCase(name) ? i : -1;
        }
        if (found < 0) {
            throw new InputException("the model has no " + kind + " '" + name + "'; "
                    + (names.isEmpty() ? "it was built with none" : "it has " + String.join(", ", names)));
        }
        return found;
    }
}
