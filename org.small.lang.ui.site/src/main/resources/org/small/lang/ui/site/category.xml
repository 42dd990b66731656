<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="small" label="Small"/>
  <feature id="org.small.lang.feature" version="@version@">
    <category name="small"/>
  </feature>
</site>
