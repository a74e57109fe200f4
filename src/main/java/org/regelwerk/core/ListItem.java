package org.regelwerk.core;

/**
 * Among the facts for a decision, it names the item of a case's list that is being decided on. Tables and rules then see
 * the fields of that item.
 *
 * @param path with its positions, such as {@code applicants.0.plants.2}
 */
public record ListItem(String path) {}
