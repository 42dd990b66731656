<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.small</groupId>
    <artifactId>small-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.small.lang.ide</artifactId>
  <description>The editor services, and the language server</description>

  <dependencies>
    <dependency>
      <groupId>org.small</groupId>
      <artifactId>org.small.lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
  </dependencies>
</project>
