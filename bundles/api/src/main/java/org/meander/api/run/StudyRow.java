package org.meander.api.run;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a study.
 *
 * @param variant the keys that it sets, with their values
 * @param summary what {@code summary.json} of its run would hold; empty if it failed
 * @param failure why it gave no result, if it gave none
 */
public record StudyRow(
        Map<String, String> variant,
        Map<String, Object> summary,
        @Nullable String failure) {}
