<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.treering</groupId>
    <artifactId>treering-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>treering-warehouse</artifactId>
  <description>The write path, and the one class an embedding program needs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.treering</groupId>
      <artifactId>treering-alerter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.treering</groupId>
      <artifactId>treering-diff-engine</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
