<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>rapgen</groupId>
  <artifactId>rapgen</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <name>rapgen</name>
  <description>A report batch server</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <!-- A module uses only those above it. "config" has no code: it checks the others' sources while they are built. -->
  <modules>
    <module>config</module>
    <module>selector-config</module>
    <module>job-definitions</module>
    <module>spool</module>
    <module>engine</module>
    <module>scheduler</module>
    <module>ops</module>
    <module>src/test</module>
    <module>benchmark</module>
  </modules>

  <properties>
    <java.version>17</java.version>
    <aalto.version>1.4.0</aalto.version>
    <archunit.version>1.5.1</archunit.version>
    <bouncycastle.version>1.86</bouncycastle.version>
    <checkstyle.version>12.3.1</checkstyle.version>
    <commonmark.version>0.27.0</commonmark.version>
    <error-prone.version>2.42.0</error-prone.version>
    <fastexcel.version>0.20.2</fastexcel.version>
    <jacoco.version>0.8.16</jacoco.version>
    <jline.version>4.6.0</jline.version>
    <!-- "Losing nothing" in docs/architecture.md says why not 2.5, and how to try another version. -->
    <h2.version>2.4.240</h2.version>
    <jollyday.version>2.19.0</jollyday.version>
    <jqwik.version>1.9.3</jqwik.version>
    <jte.version>3.2.5</jte.version>
    <nullaway.version>0.14.4</nullaway.version>
    <palantir-format.version>2.103.0</palantir-format.version>
    <picocli.version>4.7.7</picocli.version>
    <poi.version>6.0.0</poi.version>
    <springdoc.version>3.2.0</springdoc.version>
    <sshd.version>2.20.1</sshd.version>
    <!-- The Java option that records coverage. The profile "coverage" sets it. -->
    <coverage.agent/>
    <!-- The processes that run a module's tests. A module whose tests take longer than a start has more. -->
    <forkCount>1</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Named here, so that "mvn spotless:apply" finds it. config/pom.xml says what it covers. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <!-- Otherwise each joining of strings makes a class when it is first run, which slows every start. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=8 -XX:+UseSerialGC @{coverage.agent}</argLine>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <properties>
            <configurationParameters>
              jqwik.database =
              jqwik.reporting.onlyfailures = true
              jqwik.seeds.whenfixed = ALLOW
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The compiler's lint and null checks. The start script builds with -Dquick, which leaves them out. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing,-serial,-classfile,-path</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=rapgen -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin,picocli.CommandLine.Spec -Xep:MissingSummary:OFF -XepExcludedPaths:.*/generated-sources/.*</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>${error-prone.version}</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>${nullaway.version}</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Records what the tests run, in their own processes and in the program's. The report is in target/coverage. -->
    <profile>
      <id>coverage</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>${jacoco.version}</version>
            <executions>
              <execution>
                <id>agent</id>
                <goals>
                  <goal>prepare-agent</goal>
                </goals>
                <configuration>
                  <propertyName>coverage.agent</propertyName>
                  <includes>
                    <include>rapgen.*</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
