<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rapgen</groupId>
    <artifactId>rapgen</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>job-definitions</artifactId>
  <description>What to run: files, reports, calculations and start parameters</description>

  <dependencies>
    <dependency>
      <groupId>rapgen</groupId>
      <artifactId>selector-config</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>3.0.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
