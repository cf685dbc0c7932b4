<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rootgap.core.exporters">
    <exporter id="driver-sheets" name="Drivers' sheets" content="routes" extension="md"
        class="com.example.routing.DriverSheets"/>
  </extension>
  <extension point="org.rootgap.core.solvers">
    <solver id="nearest" name="Nearest neighbour" class="com.example.routing.NearestNeighbour"/>
  </extension>
</plugin>
