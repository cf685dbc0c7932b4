<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rootgap.core.lpEngines">
    <engine id="lpsolve" name="lp_solve" priority="50" class="org.rootgap.lp.lpsolve.LpSolveEngine"/>
  </extension>
</plugin>
