<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rootgap.core.solvers">
    <solver id="scripted" priority="1" class="org.rootgap.core.Fakes$Scripted">
      <cutFamily id="capacity"/>
    </solver>
    <solver id="choosy" priority="2" class="org.rootgap.core.Fakes$Choosy"/>
  </extension>
  <extension point="org.rootgap.core.lpEngines">
    <engine id="spare" name="Spare" priority="1" class="org.rootgap.core.Fakes$SpareEngine"/>
    <engine id="missing" priority="2" class="org.rootgap.core.Fakes$MissingEngine"/>
  </extension>
  <extension point="org.rootgap.core.exporters">
    <exporter id="fragile" content="routes" extension="txt" class="org.rootgap.core.Fakes$Fragile"/>
  </extension>
</plugin>
