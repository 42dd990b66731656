<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.small.lang.ui.driver.Driver"/>
  </extension>
  <extension point="org.eclipse.ui.browserSupport">
    <support class="org.small.lang.ui.driver.RecordingBrowser" default="false"/>
  </extension>
</plugin>
