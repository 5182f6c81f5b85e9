/**
 * {@code heat serve} and {@code heat keys}.
 *
 * <p>A request passes the {@link io.github.heatecg.app.server.LoopbackGuard} and the {@link
 * io.github.heatecg.app.server.Authenticator}, and one with an upload then goes through the {@link
 * io.github.heatecg.app.server.UploadPipeline}. An upload lives in memory, and only until it is
 * answered.
 */
@NullMarked
package io.github.heatecg.app.server;

import org.jspecify.annotations.NullMarked;
