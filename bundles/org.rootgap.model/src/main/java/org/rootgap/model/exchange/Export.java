package org.rootgap.model.exchange;

import java.util.function.Consumer;

/**
 * What an exporter is given.
 *
 * @param imageSize ignored by those that write no image
 * @param warnings takes sentences that the user should see beside the file
 */
public record Export(RunRecord run, ImageSize imageSize, Consumer<String> warnings) {}
