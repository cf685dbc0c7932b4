<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rootgap">
    <comment>Rootgap routing problem</comment>
    <sub-class-of type="application/json"/>
    <icon name="rootgap"/>
    <glob pattern="*.rootgap"/>
  </mime-type>
</mime-info>
