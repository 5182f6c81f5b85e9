/**
 * Results in words. {@link io.github.heatecg.text.Language} translates reasons, warnings and
 * labels, and {@link io.github.heatecg.text.PlainText} sets a whole result as text.
 *
 * <p>A region chooses the decimal mark: {@code de} has a comma, and {@code de-CH} a point. A code
 * has one German sentence where English may have several, so the German can be more general. A
 * sentence without a known code, and an error that a warning quotes, stay in English.
 *
 * <p>To add a language, translate two resource bundles and put them on the class path, or on {@code
 * HEAT_CLASSPATH}, in the folder {@code io/github/heatecg/text/internal}. They are UTF-8, and their
 * entries are patterns of {@link java.text.MessageFormat}, so write an apostrophe twice. What a
 * bundle lacks stays in English. For French:
 *
 * <ul>
 *   <li>{@code results_fr.properties}, from {@code results_de.properties}, has a sentence for each
 *       code, which calls its values by name, and the names of rhythms and blocks.
 *   <li>{@code reports_fr.properties}, from {@code reports.properties}, has the phrases of reports.
 *       Its keys may change in any release.
 * </ul>
 */
@NullMarked
package io.github.heatecg.text;

import org.jspecify.annotations.NullMarked;
