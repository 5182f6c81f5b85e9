package io.github.heatecg.core.internal.search;

/**
 * What R waves can show of the way from one to the next.
 *
 * @param inputs how many inputs of the type I level go by
 * @param share the share of the total increment by which the new R wave is delayed
 * @param phase where in its {@link ConductionGraph} the step leads
 */
public record Step(int inputs, double share, int phase) {}
