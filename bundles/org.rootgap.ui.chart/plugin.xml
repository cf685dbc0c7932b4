<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.rootgap.ui.chart.view" name="Bounds" icon="icons/chart.svg" class="org.rootgap.ui.chart.ChartView"/>
  </extension>
</plugin>
