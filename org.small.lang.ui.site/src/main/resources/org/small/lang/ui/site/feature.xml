<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.small.lang.feature" version="@version@" label="Small" provider-name="Small">
  <description>%description</description>
  <license url="LICENSE">%license</license>
  <plugin id="org.small.lang.ui" version="@version@" unpack="false"/>
</feature>
