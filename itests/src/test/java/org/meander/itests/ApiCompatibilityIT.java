package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Compares the API with that of the last release. A package that has gained something must raise its version by bnd's
 * rules, and none may change in a way that breaks a plugin. DEVELOPERS.md says how a release renews the baseline.
 */
class ApiCompatibilityIT {
    private static final Path RELEASED = Meander.ROOT.resolve("itests/baseline/meander-api.jar");
    private static final Path BUILT = Meander.HOME.resolve("lib/meander-api.jar");
    private static final String OPTION = "org/meander/api/Option.class";

    @Test
    void theApiIsCompatibleWithTheRelease() throws Exception {
        try (Jar built = new Jar(BUILT.toFile());
                Jar released = new Jar(RELEASED.toFile())) {
            assertThat(complaints(built, released)).isEmpty();
        }
    }

    @Test
    void aRemovedClassIsCaught() throws Exception {
        try (Jar without = new Jar(BUILT.toFile());
                Jar with = new Jar(BUILT.toFile())) {
            without.remove(OPTION);
            assertThat(complaints(without, with)).singleElement().asString().contains("breaks", "Option");
        }
    }

    @Test
    void anAddedClassWithoutANewVersionIsCaught() throws Exception {
        try (Jar without = new Jar(BUILT.toFile());
                Jar with = new Jar(BUILT.toFile())) {
            without.remove(OPTION);
            assertThat(complaints(with, without)).singleElement().asString().contains("needs version", "Option");
        }
    }

    private static List<String> complaints(Jar newer, Jar older) throws Exception {
        List<String> complaints = new ArrayList<>();
        try (Processor reporter = new Processor()) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
                Delta delta = info.packageDiff.getDelta();
                if (delta == Delta.MAJOR || delta == Delta.REMOVED) {
                    complaints.add(info.packageName + " breaks its users: "
                            + changes(info.packageDiff).toList());
                } else if (info.mismatch) {
                    complaints.add(info.packageName + " needs version " + info.suggestedVersion + " for "
                            + changes(info.packageDiff).toList());
                }
            }
        }
        return complaints;
    }

    private static Stream<String> changes(Diff diff) {
        if (diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED) {
            return Stream.of(diff.getName() + " " + diff.getDelta());
        }
        return diff.getChildren().stream()
                .flatMap(ApiCompatibilityIT::changes)
                .map(change -> diff.getName() + " > " + change);
    }
}
