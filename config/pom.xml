<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rapgen</groupId>
    <artifactId>rapgen</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>source-checks</artifactId>
  <packaging>pom</packaging>
  <description>Checks the sources of all modules. None depends on it, so Maven's second thread runs it beside them.</description>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <baseDir>${maven.multiModuleProjectDirectory}</baseDir>
              <java>
                <includes>
                  <include>*/src/main/java/**/*.java</include>
                  <include>*/src/test/java/**/*.java</include>
                  <include>src/test/java/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>${palantir-format.version}</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>${checkstyle.version}</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${project.basedir}/checkstyle.xml</configLocation>
              <sourceDirectories>
                <sourceDirectory>${maven.multiModuleProjectDirectory}</sourceDirectory>
              </sourceDirectories>
              <includes>*/src/main/java/**/*.java,*/src/test/java/**/*.java,src/test/java/**/*.java</includes>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <!-- The formatter's check and the linter for the pages' scripts and style sheets. -->
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>biome</id>
                <phase>verify</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <exec executable="sh" failonerror="true">
                      <arg file="${project.basedir}/biome"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
