<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.rootgap.ui.editor.instance" name="Instance" icon="icons/instance.svg" class="org.rootgap.ui.editor.InstanceEditor"/>
    <editor id="org.rootgap.ui.editor.candidates" name="Candidates" icon="icons/instance.svg" class="org.rootgap.ui.editor.CandidateEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.rootgap.ui.editor.selection" name="Selection" icon="icons/selection.svg" class="org.rootgap.ui.editor.form.SelectionView"/>
  </extension>
</plugin>
