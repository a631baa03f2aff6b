<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perch</groupId>
    <artifactId>perch-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- A manifest without code. docs/building.md says why TwelveMonkeys' bundles need it. -->
  <artifactId>org.perch.tiff.resolver</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
