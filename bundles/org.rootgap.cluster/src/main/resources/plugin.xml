<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rootgap.core.transports">
    <transport id="ignite" class="org.rootgap.cluster.IgniteTransport"/>
  </extension>
</plugin>
