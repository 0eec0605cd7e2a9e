package dev.treering.diff.internal.tree;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a document's prolog says about its body. Only the internal subset is ever read.
 *
 * @param entities the general entities, by name
 * @param attributes the declared attributes that matter to meaning, by element name as written
 * @param incomplete whether unread declarations may define more entities
 * @param xml11 whether the document declares XML 1.1
 */
public record Dtd(
    Map<String, Entity> entities,
    Map<String, List<DeclaredAttribute>> attributes,
    boolean incomplete,
    boolean xml11) {
  /** An XML 1.0 document with no DOCTYPE. */
  public static final Dtd NONE = new Dtd(Map.of(), Map.of(), false, false);

  /**
   * A general entity.
   *
   * @param replacement its replacement text, or null if it is external
   * @param parsed false for an entity with a notation, which may not be referred to
   */
  public record Entity(@Nullable String replacement, boolean parsed) {}

  /**
   * An attribute with a default, or with a type other than CDATA.
   *
   * @param name its name as written
   * @param defaultValue its value where it is left out, if any
   * @param tokenized whether spaces in its value collapse
   * @param id whether it identifies its element
   */
  public record DeclaredAttribute(
      String name, @Nullable String defaultValue, boolean tokenized, boolean id) {}

  /** Returns the declared attributes of an element. */
  public List<DeclaredAttribute> attributesOf(Name element) {
    return attributes.isEmpty()
        ? List.of()
        : attributes.getOrDefault(element.qualified(), List.of());
  }
}
