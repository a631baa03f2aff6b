<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perch.feature.core" label="Perch Core" version="0.1.0" provider-name="Perch">
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.perch.launcher" version="0.0.0"/>
  <plugin id="org.perch.geometry" version="0.0.0"/>
  <plugin id="org.perch.atlas" version="0.0.0"/>
  <plugin id="org.perch.model" version="0.0.0"/>
  <plugin id="org.perch.text" version="0.0.0"/>
  <plugin id="org.perch.scenario" version="0.0.0"/>
  <plugin id="org.perch.coverage" version="0.0.0"/>
  <plugin id="org.perch.sites" version="0.0.0"/>
  <plugin id="org.perch.checks" version="0.0.0"/>
  <plugin id="org.perch.paths" version="0.0.0"/>
  <plugin id="org.perch.solver" version="0.0.0"/>
  <plugin id="org.perch.solver.testkit" version="0.0.0"/>
  <plugin id="org.perch.milp" version="0.0.0"/>
  <plugin id="org.perch.plugins" version="0.0.0"/>
  <plugin id="org.perch.planning" version="0.0.0"/>
  <plugin id="org.perch.io" version="0.0.0"/>
  <plugin id="org.perch.tiff.resolver" version="0.0.0"/>
  <plugin id="org.perch.presentation" version="0.0.0"/>
  <plugin id="org.perch.report" version="0.0.0"/>
  <plugin id="org.perch.bench" version="0.0.0"/>
  <plugin id="org.perch.cli" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="wrapped.leaflet" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.xerial.sqlite-jdbc" version="0.0.0"/>
</feature>
