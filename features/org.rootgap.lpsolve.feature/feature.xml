<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rootgap.lpsolve.feature" label="Rootgap lp_solve Engine" version="0.1.0.qualifier" provider-name="Rootgap">
  <plugin id="org.rootgap.lp.lpsolve" version="0.0.0" unpack="false"/>
  <plugin id="org.rootgap.wrapped.lpsolve" version="0.0.0" unpack="false"/>
</feature>
