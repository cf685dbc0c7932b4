<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="rootgap" label="Rootgap"/>
  <iu>
    <query>
      <expression type="match">id ~= /org.rootgap.*feature.group/</expression>
    </query>
    <category name="rootgap"/>
  </iu>
</site>
