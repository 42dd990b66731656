<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.small.lang.ui.file" name="%contentType" base-type="org.eclipse.core.runtime.text"
        file-extensions="deriv,rules,sheet" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.small.lang.ui.file"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.small.lang.ui.file" class="org.small.lang.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.small.lang.ui.file" class="org.small.lang.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.small.lang.ui.file" class="org.small.lang.ui.editor.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.small.lang.ui.file" class="org.small.lang.ui.editor.Hovers"
        id="org.small.lang.ui.hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.small.lang.ui.file" class="org.small.lang.ui.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.small.lang.ui.file" icon="icons/derivation.png"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.small.lang.ui.hyperlinks" name="%hyperlinks" activate="true"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.small.lang.ui.editor.Hyperlinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.small.lang.ui.views.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Not persistent: only open files are checked. -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="%marker.problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="error" name="%marker.error">
    <super type="org.small.lang.ui.problem"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="gap" name="%marker.gap">
    <super type="org.small.lang.ui.problem"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="warning" name="%marker.warning">
    <super type="org.small.lang.ui.problem"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.small.lang.ui.error" class="org.small.lang.ui.editor.MarkerFixes"/>
    <markerResolutionGenerator markerType="org.small.lang.ui.gap" class="org.small.lang.ui.editor.MarkerFixes"/>
    <markerResolutionGenerator markerType="org.small.lang.ui.warning" class="org.small.lang.ui.editor.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.small.lang.ui.views" name="Small"/>
    <view id="org.small.lang.ui.rules" name="%view.rules" category="org.small.lang.ui.views"
        icon="icons/rules.png" class="org.small.lang.ui.views.RulesView"/>
    <view id="org.small.lang.ui.derivation" name="%view.derivation" category="org.small.lang.ui.views"
        icon="icons/derivation.png" class="org.small.lang.ui.views.DerivationView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.small.lang.ui.perspective" name="Small" icon="icons/derivation.png"
        class="org.small.lang.ui.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.small.lang.ui.editing" name="%context" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.small.lang.ui.whileEditing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.small.lang.ui.editing"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.small.lang.ui.commands" name="Small"/>
    <command id="org.small.lang.ui.format" name="%command.format" categoryId="org.small.lang.ui.commands"
        defaultHandler="org.small.lang.ui.editor.FormatCommand"/>
    <command id="org.small.lang.ui.rename" name="%command.rename" categoryId="org.small.lang.ui.commands"
        defaultHandler="org.small.lang.ui.editor.RenameCommand"/>
    <command id="org.small.lang.ui.grade" name="%command.grade" categoryId="org.small.lang.ui.commands"
        defaultHandler="org.small.lang.ui.grade.GradeCommand"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.small.lang.ui.format" sequence="M1+M2+F" contextId="org.small.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.small.lang.ui.rename" sequence="M2+M3+R" contextId="org.small.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.small.lang.ui.menu" label="Small">
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="%command.perspective">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
              value="org.small.lang.ui.perspective"/>
        </command>
        <command commandId="org.small.lang.ui.grade"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <command commandId="org.small.lang.ui.format">
        <visibleWhen>
          <reference definitionId="org.small.lang.ui.whileEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.small.lang.ui.rename">
        <visibleWhen>
          <reference definitionId="org.small.lang.ui.whileEditing"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
