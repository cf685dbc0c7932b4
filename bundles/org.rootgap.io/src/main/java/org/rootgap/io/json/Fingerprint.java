package org.rootgap.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.rootgap.model.Instance;
import org.rootgap.model.exchange.KeptPlan;

/**
 * Ties a kept status and bound to the instance and routes that they were proved for, so that a file
 * edited by hand cannot show an old proof. It guards against slips, not against forgery.
 */
final class Fingerprint {
  private static final int BYTES = 12;

  private Fingerprint() {}

  static String of(Instance instance, KeptPlan kept) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
    JsonOutput.document(
        new DigestOutputStream(OutputStream.nullOutputStream(), digest),
        // Java releases differ in the decimals that they print for a double, and not in its bits.
        value -> Long.toString(Double.doubleToLongBits(value + 0.0)),
        out -> {
          new InstanceWriter(out).write(instance);
          ProjectExporter.writeClaim(out, kept);
        });
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }
}
