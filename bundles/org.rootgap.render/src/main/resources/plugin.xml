<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.rootgap.core.exporters">
    <exporter id="map.png" name="PNG image" content="map" extension="png"
        class="org.rootgap.render.export.ImageExporter$MapPng"/>
    <exporter id="map.svg" name="SVG drawing" content="map" extension="svg"
        class="org.rootgap.render.export.ImageExporter$MapSvg"/>
    <exporter id="map.pdf" name="PDF document" content="map" extension="pdf"
        class="org.rootgap.render.export.ImageExporter$MapPdf"/>
    <exporter id="chart.png" name="PNG image" content="chart" extension="png" partitioning="true"
        class="org.rootgap.render.export.ImageExporter$ChartPng"/>
    <exporter id="chart.svg" name="SVG drawing" content="chart" extension="svg" partitioning="true"
        class="org.rootgap.render.export.ImageExporter$ChartSvg"/>
    <exporter id="chart.pdf" name="PDF document" content="chart" extension="pdf" partitioning="true"
        class="org.rootgap.render.export.ImageExporter$ChartPdf"/>
  </extension>
</plugin>
