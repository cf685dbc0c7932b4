<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rootgap.cluster.feature" label="Rootgap Cluster" version="0.1.0.qualifier" provider-name="Rootgap">
  <plugin id="org.rootgap.cluster" version="0.0.0" unpack="true"/>
</feature>
