<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rapgen</groupId>
    <artifactId>rapgen</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>benchmark</artifactId>
  <description>Benchmarks, which benchmark/run starts. The build only compiles and checks them.</description>

  <dependencies>
    <dependency>
      <groupId>rapgen</groupId>
      <artifactId>ops</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
