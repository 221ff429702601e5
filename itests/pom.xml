<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meander</groupId>
    <artifactId>meander</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meander-itests</artifactId>
  <name>Meander integration tests</name>
  <description>Whole-command tests against the distribution, and container tests on Felix and Karaf.</description>

  <dependencies>
    <!-- First, so that its OSGi classes come before the older ones of bnd and Pax Exam. -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-numerics</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The contract test of the basis that shows the kit builds on these. -->
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-auxiliary-continua</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-scheme-implicit-euler</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- These two are here for the order of the build: the tests run the distribution and the KAR that they make. -->
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-features</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-launcher</artifactId>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>7.4.0</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Pax Exam has a runner for JUnit 4 only. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.cm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ops4j.pax.exam</groupId>
      <artifactId>pax-exam-container-native</artifactId>
      <version>${pax-exam.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ops4j.pax.exam</groupId>
      <artifactId>pax-exam-junit4</artifactId>
      <version>${pax-exam.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ops4j.pax.exam</groupId>
      <artifactId>pax-exam-link-assembly</artifactId>
      <version>${pax-exam.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
      <version>1.0.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The example plugins are projects of their own. Compiling them here too puts them through the linters. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/../examples/plugin/src/main/java</root>
                <root>${project.basedir}/../examples/plugin-solver/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>karaf</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifact>org.apache.karaf:apache-karaf:${karaf.version}:tar.gz</artifact>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <!-- Felix installs its URL handlers once in a process, and Pax Exam cannot start after another test has done that. -->
          <reuseForks>false</reuseForks>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <meander.version>${project.version}</meander.version>
            <localRepository>${settings.localRepository}</localRepository>
          </systemPropertyVariables>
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
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>coverage</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <!-- The start scripts of Meander and Karaf both read this, and it leaves MEANDER_OPTS to the tests. -->
              <environmentVariables>
                <JAVA_OPTS>-javaagent:${settings.localRepository}/org/jacoco/org.jacoco.agent/${jacoco.version}/org.jacoco.agent-${jacoco.version}-runtime.jar=destfile=${coverage.folder}/jacoco.exec,includes=org.meander.*</JAVA_OPTS>
              </environmentVariables>
            </configuration>
          </plugin>
          <!-- JaCoCo's Ant task finds the bundles by a pattern; its Maven goal would need one more list of them. -->
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <dependencies>
              <dependency>
                <groupId>org.jacoco</groupId>
                <artifactId>org.jacoco.ant</artifactId>
                <version>${jacoco.version}</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <id>coverage-report</id>
                <phase>post-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <taskdef name="report" classname="org.jacoco.ant.ReportTask" classpathref="maven.plugin.classpath"/>
                    <report>
                      <executiondata>
                        <file file="${coverage.folder}/jacoco.exec"/>
                      </executiondata>
                      <structure name="Meander">
                        <classfiles>
                          <fileset dir="${maven.multiModuleProjectDirectory}">
                            <include name="bundles/*/target/classes/org/meander/**/*.class"/>
                            <include name="runtime-config/target/classes/org/meander/**/*.class"/>
                          </fileset>
                        </classfiles>
                        <sourcefiles encoding="UTF-8">
                          <dirset dir="${maven.multiModuleProjectDirectory}">
                            <include name="bundles/*/src/main/java"/>
                            <include name="runtime-config/src/main/java"/>
                          </dirset>
                        </sourcefiles>
                      </structure>
                      <html destdir="${coverage.folder}"/>
                      <xml destfile="${coverage.folder}/jacoco.xml"/>
                    </report>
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
