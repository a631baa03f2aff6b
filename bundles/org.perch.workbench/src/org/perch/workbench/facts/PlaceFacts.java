package org.perch.workbench.facts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.perch.geometry.Point;
import org.perch.geometry.Zone;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Notation;
import org.perch.presentation.OutageWording;
import org.perch.presentation.listings.DeliveryListing;
import org.perch.presentation.listings.ResultField;
import org.perch.presentation.listings.SiteListing;
import org.perch.presentation.symbols.Marker;
import org.perch.scenario.Amount;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.Setting;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Study;

/** Describes what is selected, and its part in the plan on the map. */
public final class PlaceFacts {
  private PlaceFacts() {}

  /** The selection, if there is one. */
  public static Optional<Facts> ofSelection(Study study) {
    PlaceSelection selection = study.document().selection();
    if (selection.size() == 0 || selection.single().isPresent()) {
      return selection.single().map(subject -> of(study, subject));
    }
    if (selection.size() == 1) {
      Zone zone =
          study.scenario().airspace().zones().get(selection.zones().findFirst().orElseThrow());
      Facts facts =
          new Facts((zone.off() ? "Zone, switched off: " : "No-fly zone: ") + zone.name());
      zone.properties().forEach(facts::row);
      return Optional.of(facts);
    }
    Facts facts = new Facts(Figures.grouped(selection.size()) + " selected");
    Stream.of(Role.values())
        .filter(role -> selection.count(role) > 0)
        .forEach(
            role ->
                facts.row(Phrases.capital(role.plural()), Figures.grouped(selection.count(role))));
    List<Place> sites =
        Stream.of(Role.values())
            .filter(Role::hasStatus)
            .flatMap(
                role ->
                    selection.indices(role).mapToObj(study.scenario().table(role).places()::get))
            .toList();
    if (!sites.isEmpty()) {
      facts.row(
          "Their cost",
          Notation.of(study.scenario()).cost(sites.stream().mapToDouble(Place::cost).sum()));
    }
    if (selection.count(Role.DELIVERY) > 0) {
      facts.row(
          "Their demand",
          Figures.grouped(
              selection
                  .indices(Role.DELIVERY)
                  .mapToDouble(index -> study.scenario().deliveries().places().get(index).demand())
                  .sum()));
    }
    return Optional.of(facts);
  }

  /** One place. */
  public static Facts of(Study study, Finding.Subject subject) {
    Scenario scenario = study.scenario();
    Place place = scenario.table(subject.role()).places().get(subject.index());
    Facts facts = new Facts(Phrases.capital(subject.role().singular()) + " " + place.label());
    Notation notation = Notation.of(scenario);
    Map<String, String> rows = new LinkedHashMap<>();
    ShownPlan shown = study.plans().shown().orElse(null);
    int number = shown == null ? -1 : shown.numberOf(scenario, subject).orElse(-1);
    if (shown != null && number >= 0 && subject.role() == Role.DELIVERY) {
      rows.putAll(flight(study, shown, number));
    } else if (shown != null && number >= 0) {
      rows.putAll(new SiteListing(shown.scenario(), shown.plan()).facts(number, notation));
      noteDependants(facts, study, shown, number);
    } else if (subject.role() == Role.DELIVERY) {
      study
          .checker()
          .current()
          .map(check -> check.prepared().whyUnreachable(subject.index()))
          .ifPresent(why -> rows.put(Marker.UNREACHABLE.legend(), why.explanation()));
    }
    // The tables may have been edited since the plan was made, so these replace the plan's.
    if (subject.role().hasStatus()) {
      rows.put(ResultField.COST.label(), notation.cost(place.cost()));
      rows.put("Status", Phrases.word(place.status()));
    } else if (subject.role() == Role.DELIVERY) {
      rows.put(ResultField.DEMAND.label(), notation.number(place.demand()));
    }
    for (Amount override : subject.role().overrides()) {
      Setting<Double> setting = override.overridden();
      scenario
          .valueFor(place, override)
          .ifPresent(
              value -> rows.put(setting.label(), setting.type().show(value, scenario.space())));
    }
    rows.forEach(facts::row);
    Point point = place.point();
    if (point != null) {
      facts.row("Position", Notation.position(point, scenario.space()));
    }
    Map<String, String> others = new LinkedHashMap<>(place.extra());
    subject.role().overrides().stream()
        .filter(override -> scenario.valueFor(place, override).isPresent())
        .map(place::header)
        .forEach(others::remove);
    others.forEach(facts::row);
    return facts;
  }

  private static Map<String, String> flight(Study study, ShownPlan shown, int delivery) {
    List<Outcome.Unprotected> unprotected =
        study
            .plans()
            .chosen()
            .filter(run -> !study.plans().isLive())
            .map(NamedPlan::unprotected)
            .orElse(List.of());
    Map<String, String> rows =
        new DeliveryListing(shown.prepared(), shown.plan(), unprotected)
            .facts(delivery, Notation.of(shown.scenario()));
    if (shown.plan().isServed(delivery)) {
      rows.put(
          ResultField.WAY.label(), Notation.way(shown.scenario(), shown.plan().stops(delivery)));
    }
    return rows;
  }

  /** Whom a site serves, or while outages are tested what its failure does. */
  private static void noteDependants(Facts facts, Study study, ShownPlan shown, int site) {
    IntFunction<Place> deliveries = shown.scenario().deliveries().places()::get;
    Outages outages = study.outages().result().orElse(null);
    Outages.Detail failure =
        study.outages().selected().filter(detail -> detail.site() == site).orElse(null);
    if (outages == null || failure == null) {
      String served = Facts.some(shown.dependants(site), deliveries);
      if (!served.isEmpty()) {
        facts.note("It serves " + served + ".");
      }
      return;
    }
    for (Outage outage : outages.worstFirst()) {
      if (outage.site() == site) {
        facts.note(OutageWording.failure(outage, outages.plan(), Notation.of(shown.scenario())));
      }
    }
    if (!failure.cutOff().isEmpty()) {
      facts.note(
          ResultField.CUT_OFF.label()
              + ": "
              + Facts.some(failure.cutOff().stream().mapToInt(Integer::intValue), deliveries)
              + ".");
    }
  }
}
