<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.undercount</groupId>
    <artifactId>undercount-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>undercount</artifactId>
  <description>The public Java API, and the workflows that every front end runs.</description>

  <dependencies>
    <dependency>
      <groupId>org.undercount</groupId>
      <artifactId>undercount-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.undercount</groupId>
      <artifactId>undercount-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>test-jar</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
