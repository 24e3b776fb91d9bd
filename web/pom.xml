<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.undercount</groupId>
    <artifactId>undercount-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>undercount-web</artifactId>
  <description>Charts, maps, the report and the dashboard, in TypeScript.</description>
</project>
