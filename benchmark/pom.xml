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

  <profiles>
    <!-- Fetches Jazzer for benchmark/fuzz. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <jazzer.version>0.30.0</jazzer.version>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/jazzer</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>com.code-intelligence</groupId>
                      <artifactId>jazzer</artifactId>
                      <version>${jazzer.version}</version>
                    </artifactItem>
                    <artifactItem>
                      <groupId>com.code-intelligence</groupId>
                      <artifactId>jazzer-api</artifactId>
                      <version>${jazzer.version}</version>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
