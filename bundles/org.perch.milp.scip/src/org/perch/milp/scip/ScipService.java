package org.perch.milp.scip;

import org.osgi.service.component.annotations.Component;
import org.perch.milp.Milp;
import org.perch.milp.MilpService;

/** Makes programs on SCIP, which loads with the first of them. */
@Component
public final class ScipService implements MilpService {
  @Override
  public Milp create() {
    ScipLibrary.load();
    return new ScipMilp();
  }
}
