<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rootgap.roads.feature" label="Rootgap Roads" version="0.1.0.qualifier" provider-name="Rootgap">
  <plugin id="org.rootgap.roads" version="0.0.0" unpack="true"/>
</feature>
