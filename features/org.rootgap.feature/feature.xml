<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rootgap.feature" label="Rootgap" version="0.1.0.qualifier" provider-name="Rootgap">
  <plugin id="org.rootgap.model" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.lp" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.lp.clp" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.solver" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.io" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.geo" version="0.0.0" unpack="true"/>
  <plugin id="org.rootgap.render" version="0.0.0" unpack="true"/>
  <plugin id="org.rootgap.core" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.ui" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.ui.editor" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.ui.map" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.ui.chart" version="0.0.0" unpack="false"/>
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0" unpack="false"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.wrapped.fastexcel" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.wrapped.opczip" version="0.0.0" unpack="false"/>
</feature>
