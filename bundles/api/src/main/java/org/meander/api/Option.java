package org.meander.api;

/**
 * A key that a provider reads under {@code method}.
 *
 * @param key its name, in lower case with hyphens
 * @param fallback what holds when the case leaves it out, as shown to users
 * @param description one sentence for users
 */
public record Option(String key, String fallback, String description) {}
