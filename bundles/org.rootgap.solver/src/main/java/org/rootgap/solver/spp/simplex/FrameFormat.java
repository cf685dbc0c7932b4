package org.rootgap.solver.spp.simplex;

import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.search.BasisFormat;
import org.rootgap.solver.spp.bound.StateFormat;

/** An LP's columns, cuts and basis as bytes. */
public final class FrameFormat implements StateFormat<Frame> {
  @Override
  public void write(Frame frame, Encoder out) {
    StateFormat.writeCliques(frame.extras(), out.steps(frame.columns()));
    BasisFormat.write(frame.basis(), out.real(frame.penalty()));
  }

  @Override
  public Frame read(Decoder in) {
    return new Frame(in.intSteps(), StateFormat.readCliques(in), in.real(), BasisFormat.read(in));
  }
}
