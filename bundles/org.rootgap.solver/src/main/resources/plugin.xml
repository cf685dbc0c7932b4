<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rootgap.core.solvers">
    <solver id="bcp" name="Branch-cut-and-price" priority="50" class="org.rootgap.solver.bcp.BcpSolver">
      <cutFamily id="capacity" name="Rounded capacity cuts"/>
      <cutFamily id="src3" name="Subset-row cuts on three rows"/>
      <cutFamily id="src45" name="Subset-row cuts on four and five rows"/>
      <cutFamily id="rank1" name="Rank-1 cuts, all nine multiplier sets"/>
      <cutFamily id="clique" name="Clique cuts"/>
    </solver>
    <solver id="heuristic" name="Heuristic alone, with no proof" class="org.rootgap.solver.heuristic.HeuristicSolver"/>
    <study id="multipliers" class="org.rootgap.solver.polyhedra.PolytopeStudy"/>
  </extension>
</plugin>
