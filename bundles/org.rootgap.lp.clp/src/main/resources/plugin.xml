<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rootgap.core.lpEngines">
    <engine id="clp" name="CLP" priority="100" class="org.rootgap.lp.clp.ClpEngine"/>
  </extension>
</plugin>
