<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>aci</groupId>
  <artifactId>aci-pipeline</artifactId>
  <version>${revision}</version>
  <packaging>pom</packaging>
  <description>The exact distribution of adjacent channel interference, checked by simulation, over Kafka.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>model</module>
    <module>files</module>
    <module>study</module>
    <module>transport</module>
    <module>scenario-service</module>
    <module>pdf-worker</module>
    <module>mc-worker</module>
    <module>aggregator</module>
    <module>cli</module>
    <module>testbed</module>
    <module>benchmarks</module>
    <module>system-tests</module>
  </modules>

  <properties>
    <!-- The project's version. VersionTest names the few files outside the build that repeat it. -->
    <revision>1.2.0</revision>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
    <quarkus.version>3.33.2</quarkus.version>
    <kafka.version>4.1.2</kafka.version>
    <jqwik.version>1.9.3</jqwik.version>
    <skipServices>false</skipServices>
    <!-- Records hold arrays of bulk numbers, and a comment may explain just one parameter. -->
    <errorprone.flags>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/.* -Xep:ArrayRecordComponent:OFF -Xep:MissingSummary:OFF</errorprone.flags>
    <!-- A small young generation is used over and over, where a large one costs page faults in every short-lived JVM. -->
    <test.jvm.flags>--add-modules jdk.incubator.vector -XX:+UseSerialGC -Xms256m -Xmn128m -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput "-XX:CompilerDirectivesFile=${maven.multiModuleProjectDirectory}/cli/src/main/dist/conf/compiler-directives.txt"</test.jvm.flags>
    <!-- The tries of a property that states none, as the slow fuzzers do. .ci/long has more. -->
    <aci.fuzz>2000</aci.fuzz>
    <test.platform.settings>
      jqwik.tries.default = ${aci.fuzz}
      jqwik.database =
      jqwik.reporting.onlyfailures = true
      jqwik.seeds.whenfixed = ALLOW
    </test.platform.settings>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- First, because the Quarkus BOM would bring JUnit 6. -->
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-bom</artifactId>
        <version>${quarkus.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-math3</artifactId>
        <version>3.6.1</version>
      </dependency>
      <!-- The version that kafka-streams names. Change the two together. -->
      <dependency>
        <groupId>org.rocksdb</groupId>
        <artifactId>rocksdbjni</artifactId>
        <version>9.7.3</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-params</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-maven-plugin</artifactId>
          <version>${quarkus.version}</version>
          <configuration>
            <skip>${skipServices}</skip>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>build</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <parameters>true</parameters>
          <showWarnings>true</showWarnings>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
            <arg>--should-stop=ifError=FLOW</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=aci</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${errorprone.flags} -Xep:NullAway:OFF -Xep:RequireExplicitNullMarking:OFF -XepOpt:NullAway:AnnotatedPackages=aci</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- *Test is the quick loop of mvn test. What is slow, or needs the packaged services, is *IT. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>${test.jvm.flags}</argLine>
          <properties>
            <configurationParameters>${test.platform.settings}</configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>${test.jvm.flags}</argLine>
          <properties>
            <configurationParameters>${test.platform.settings}</configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>declared-as-used</id>
            <goals>
              <goal>analyze-only</goal>
            </goals>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <outputXML>true</outputXML>
              <!-- What no class names has the scope "runtime". -->
              <ignoreUnusedRuntime>true</ignoreUnusedRuntime>
              <ignoredUnusedDeclaredDependencies>
                <!-- Quarkus's extensions work by being there. -->
                <ignored>io.quarkus</ignored>
                <!-- So do JUnit's engines. -->
                <ignored>org.junit.platform:*-engine</ignored>
                <!-- Every module inherits these. -->
                <ignored>org.jspecify</ignored>
                <ignored>org.junit.jupiter</ignored>
                <ignored>org.assertj</ignored>
                <ignored>net.jqwik</ignored>
              </ignoredUnusedDeclaredDependencies>
              <!-- The scope "test" would take such a library away from the dependencies that need it at run time. -->
              <ignoreAllNonTestScoped>true</ignoreAllNonTestScoped>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Maven 3 would install the POMs with ${revision} unresolved, and no other project could then use them. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.7.3</version>
        <configuration>
          <flattenMode>resolveCiFriendliesOnly</flattenMode>
          <updatePomFile>true</updatePomFile>
          <outputDirectory>${project.build.directory}</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
              <include>examples/java/**/*.java</include>
            </includes>
            <removeUnusedImports/>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>images</id>
      <modules>
        <module>deploy/images</module>
      </modules>
    </profile>
  </profiles>
</project>
