package org.perch.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.perch.solver.Solver;

/** Starts a plugin and tries its solvers out, so that the rest of Perch meets only sound ones. */
final class Inspector {
  private final BundleContext context;

  /** For each solver id, who has it, in words. */
  private final Map<String, String> owners = new HashMap<>();

  /** To be made before any plugin starts, when all solvers are built in. */
  Inspector(BundleContext context) {
    this.context = context;
    for (ServiceReference<Solver> reference : solverServices()) {
      Solver solver = context.getService(reference);
      if (solver != null) {
        owners.put(solver.info().id(), "a built-in solver");
      }
    }
  }

  /** Runs the plugin's own code, and returns the ids of its solvers. */
  List<String> start(Bundle bundle) throws PluginFault, BundleException {
    if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
      return List.of();
    }
    bundle.start(Bundle.START_TRANSIENT);
    List<String> ids = new ArrayList<>();
    for (ServiceReference<Solver> reference : solverServices()) {
      if (bundle.equals(reference.getBundle())) {
        Solver solver = context.getService(reference);
        if (solver == null) {
          throw whyNoSolver(bundle);
        }
        ids.add(idOf(solver));
      }
    }
    boolean library = bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null;
    if (ids.isEmpty() && (!library || declaresSolver(bundle))) {
      throw whyNoSolver(bundle);
    }
    return ids;
  }

  /** The first to have an id keeps it, so no plugin can displace a built-in solver. */
  void claim(List<String> ids, Path jar) throws PluginFault {
    for (String id : ids) {
      if (owners.containsKey(id) || Collections.frequency(ids, id) > 1) {
        throw new PluginFault(
            "its solver id '%s' is taken already, by %s. Give the solver another id, or remove the file."
                .formatted(id, owners.getOrDefault(id, "another solver in the same jar")));
      }
    }
    ids.forEach(id -> owners.put(id, "the plugin " + jar));
  }

  private static String idOf(Solver solver) throws PluginFault {
    try {
      return Objects.requireNonNull(solver.info(), "info() returned null").id();
    } catch (RuntimeException | LinkageError failure) {
      throw PluginFault.inCode("its solver's info() failed", failure);
    }
  }

  private PluginFault whyNoSolver(Bundle bundle) {
    for (ComponentDescriptionDTO component : components(bundle)) {
      String name = component.implementationClass;
      try {
        if (offersSolver(component) && !Solver.class.isAssignableFrom(bundle.loadClass(name))) {
          return new PluginFault(
              name
                  + " does not implement Perch's Solver. Import the package org.perch.solver, and"
                  + " leave copies of Perch's classes out of the jar.");
        }
      } catch (ClassNotFoundException | LinkageError failure) {
        return PluginFault.inCode("its class " + name + " cannot be loaded", failure);
      }
      for (ComponentConfigurationDTO state : runtime().getComponentConfigurationDTOs(component)) {
        if (state.failure != null) {
          return PluginFault.inCode(name + " could not be created", rootCause(state.failure));
        }
        if (state.unsatisfiedReferences.length > 0) {
          return PluginFault.inCode(
              name + " waits for a service that is not there", state.unsatisfiedReferences[0].name);
        }
      }
    }
    return new PluginFault(
        "it offers no solver. Its Service-Component header must name the description of a component"
            + " that provides org.perch.solver.Solver, as docs/plugins.md shows.");
  }

  private static String rootCause(String stackTrace) {
    return stackTrace
        .lines()
        .filter(line -> line.startsWith("Caused by: "))
        .reduce((outer, inner) -> inner)
        .map(line -> line.substring("Caused by: ".length()))
        .orElseGet(() -> stackTrace.lines().findFirst().orElse("no reason given"));
  }

  private boolean declaresSolver(Bundle bundle) {
    return components(bundle).stream().anyMatch(Inspector::offersSolver);
  }

  private static boolean offersSolver(ComponentDescriptionDTO component) {
    return List.of(component.serviceInterfaces).contains(Solver.class.getName());
  }

  private Collection<ComponentDescriptionDTO> components(Bundle bundle) {
    return runtime().getComponentDescriptionDTOs(bundle);
  }

  private ServiceComponentRuntime runtime() {
    return context.getService(context.getServiceReference(ServiceComponentRuntime.class));
  }

  private Collection<ServiceReference<Solver>> solverServices() {
    try {
      return context.getServiceReferences(Solver.class, null);
    } catch (InvalidSyntaxException impossible) {
      throw new IllegalStateException("No filter was given", impossible);
    }
  }
}
