<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.rootgap.ui.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Rootgap" application="org.rootgap.ui.application">
      <property name="appName" value="Rootgap"/>
      <property name="windowImages" value="icons/logo.svg"/>
      <property name="cssTheme" value="org.rootgap.ui.light"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.rootgap.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.rootgap.ui.dark" label="Dark" basestylesheeturi="css/dark.css" os="linux,macosx"/>
    <theme id="org.rootgap.ui.dark" label="Dark" basestylesheeturi="css/dark-win32.css" os="win32"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rootgap.ui.perspective" name="Routing" class="org.rootgap.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.rootgap.ui.start.view" name="Start" class="org.rootgap.ui.start.StartView"/>
    <view id="org.rootgap.ui.routes.view" name="Routes" icon="icons/routes.svg" class="org.rootgap.ui.routes.RoutesView"/>
    <view id="org.rootgap.ui.schedule.view" name="Schedule" icon="icons/schedule.svg" class="org.rootgap.ui.routes.ScheduleView"/>
    <view id="org.rootgap.ui.runs.view" name="Runs" icon="icons/runs.svg" class="org.rootgap.ui.runs.RunsView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.rootgap.ui.preferences.general" name="General" class="org.rootgap.ui.preferences.Preferences"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.rootgap.ui.new" name="New Instance"/>
    <command id="org.rootgap.ui.open" name="Open"/>
    <command id="org.rootgap.ui.save" name="Save"/>
    <command id="org.rootgap.ui.saveAs" name="Save As"/>
    <command id="org.rootgap.ui.import" name="Import Table"/>
    <command id="org.rootgap.ui.roads" name="Use Roads"/>
    <command id="org.rootgap.ui.loadPlan" name="Load Plan"/>
    <command id="org.rootgap.ui.export" name="Export"/>
    <command id="org.rootgap.ui.close" name="Close"/>
    <command id="org.rootgap.ui.preferences" name="Preferences"/>
    <command id="org.rootgap.ui.duplicate" name="Duplicate"/>
    <command id="org.rootgap.ui.filter" name="Filter"/>
    <command id="org.rootgap.ui.solve" name="Solve"/>
    <command id="org.rootgap.ui.solveWith" name="Solve with Options"/>
    <command id="org.rootgap.ui.solveOn" name="Solve from This Plan"/>
    <command id="org.rootgap.ui.stop" name="Stop"/>
    <command id="org.rootgap.ui.compareCuts" name="Compare Cut Families"/>
    <command id="org.rootgap.ui.maximise" name="Maximise or Restore This Pane"/>
    <command id="org.rootgap.ui.about" name="About Rootgap"/>
  </extension>

  <!-- A scheme with no parent, so that none of the IDE's keys comes along. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.rootgap.ui.keys" name="Rootgap"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+N" commandId="org.rootgap.ui.new"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+O" commandId="org.rootgap.ui.open"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+S" commandId="org.rootgap.ui.save"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+M2+S" commandId="org.rootgap.ui.saveAs"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+I" commandId="org.rootgap.ui.import"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+L" commandId="org.rootgap.ui.loadPlan"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+E" commandId="org.rootgap.ui.export"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+W" commandId="org.rootgap.ui.close"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+," commandId="org.rootgap.ui.preferences"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.rootgap.ui.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+D" commandId="org.rootgap.ui.duplicate"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+F" commandId="org.rootgap.ui.filter"/>
    <key schemeId="org.rootgap.ui.keys" sequence="F5" commandId="org.rootgap.ui.solve"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+F5" commandId="org.rootgap.ui.solveWith"/>
    <key schemeId="org.rootgap.ui.keys" sequence="F6" commandId="org.rootgap.ui.solveOn"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M2+F5" commandId="org.rootgap.ui.stop"/>
    <key schemeId="org.rootgap.ui.keys" sequence="M1+M" commandId="org.rootgap.ui.maximise"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.rootgap.ui.menu.file" label="File" mnemonic="F">
        <command commandId="org.rootgap.ui.new" label="New…" mnemonic="N" icon="icons/new.svg"/>
        <command commandId="org.rootgap.ui.open" label="Open…" mnemonic="O" icon="icons/open.svg"/>
        <menu label="Open Recent" mnemonic="R">
          <dynamic id="org.rootgap.ui.menu.recent" class="org.rootgap.ui.start.OpenMenu$Recent"/>
        </menu>
        <menu label="Open Sample" mnemonic="m">
          <dynamic id="org.rootgap.ui.menu.samples" class="org.rootgap.ui.start.OpenMenu$Samples"/>
        </menu>
        <separator name="saving" visible="true"/>
        <command commandId="org.rootgap.ui.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.rootgap.ui.saveAs" label="Save As…" mnemonic="A"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.rootgap.ui.import" label="Import Table…" mnemonic="I"/>
        <command commandId="org.rootgap.ui.roads" label="Use Roads…" mnemonic="U"/>
        <command commandId="org.rootgap.ui.loadPlan" label="Load Plan…" mnemonic="L"/>
        <command commandId="org.rootgap.ui.export" label="Export…" mnemonic="E" icon="icons/export.svg"/>
        <separator name="closing" visible="true"/>
        <command commandId="org.rootgap.ui.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="org.rootgap.ui.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C" icon="icons/copy.svg"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P" icon="icons/paste.svg"/>
        <command commandId="org.rootgap.ui.duplicate" label="Duplicate" mnemonic="l" icon="icons/duplicate.svg"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D" icon="icons/delete.svg"/>
        <separator name="finding" visible="true"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.rootgap.ui.filter" label="Filter" mnemonic="F"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.rootgap.ui.preferences" label="Preferences…" mnemonic="n"/>
      </menu>
      <menu id="org.rootgap.ui.menu.solve" label="Solve" mnemonic="S">
        <command commandId="org.rootgap.ui.solve" label="Solve" mnemonic="S" icon="icons/solve.svg"/>
        <command commandId="org.rootgap.ui.solveWith" label="Solve with Options…" mnemonic="O" icon="icons/options.svg"/>
        <command commandId="org.rootgap.ui.solveOn" label="Solve from This Plan" mnemonic="P"/>
        <command commandId="org.rootgap.ui.stop" label="Stop" mnemonic="t" icon="icons/stop.svg"/>
        <separator name="studies" visible="true"/>
        <command commandId="org.rootgap.ui.compareCuts" label="Compare Cut Families…" mnemonic="C"/>
      </menu>
      <menu id="org.rootgap.ui.menu.view" label="View" mnemonic="V">
        <command commandId="org.rootgap.ui.maximise" label="Maximise or Restore This Pane" mnemonic="M"/>
      </menu>
      <menu id="org.rootgap.ui.menu.help" label="Help" mnemonic="H">
        <command commandId="org.rootgap.ui.about" label="About Rootgap" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.rootgap.ui.toolbar">
        <command commandId="org.rootgap.ui.new" icon="icons/new.svg"/>
        <command commandId="org.rootgap.ui.open" icon="icons/open.svg"/>
        <command commandId="org.rootgap.ui.save" icon="icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
        <separator name="solving" visible="true"/>
        <command commandId="org.rootgap.ui.solve" icon="icons/solve.svg" mode="FORCE_TEXT"/>
        <separator name="stopping" visible="true"/>
        <command commandId="org.rootgap.ui.stop" icon="icons/stop.svg" mode="FORCE_TEXT"/>
        <separator name="options" visible="true"/>
        <command commandId="org.rootgap.ui.solveWith" label="Options" icon="icons/options.svg" mode="FORCE_TEXT" tooltip="Solve with Options"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.rootgap.ui.export" icon="icons/export.svg" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
