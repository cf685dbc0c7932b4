<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The ids are written in full, since a plain class path has no bundle names to prefix. -->
  <extension-point id="org.rootgap.core.solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="org.rootgap.core.lpEngines" name="LP Engines" schema="schema/lpEngines.exsd"/>
  <extension-point id="org.rootgap.core.importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="org.rootgap.core.exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="org.rootgap.core.travelModels" name="Travel Models" schema="schema/travelModels.exsd"/>
  <extension-point id="org.rootgap.core.transports" name="Cluster Transports" schema="schema/transports.exsd"/>
</plugin>
