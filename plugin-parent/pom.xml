<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that a plugin inherits neither Meander's licence nor its linters. -->
  <groupId>org.meander</groupId>
  <artifactId>meander-plugin-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Meander plugin parent</name>
  <description>The parent of a plugin's POM: it compiles against the API and the kit, runs the contract tests, and makes a bundle.</description>

  <properties>
    <meander.version>0.1.0</meander.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <!-- The running container has these two. -->
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-api</artifactId>
      <version>${meander.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-numerics</artifactId>
      <version>${meander.version}</version>
      <scope>provided</scope>
    </dependency>

    <!-- Annotations, which only the compiler and bnd read. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>

    <!-- The test kit brings JUnit and AssertJ. The contracts of bases and reductions also need a scheme and a space. -->
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-testkit</artifactId>
      <version>${meander.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-scheme-implicit-euler</artifactId>
      <version>${meander.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-auxiliary-continua</artifactId>
      <version>${meander.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <!-- This does nothing unless a plugin configures it. Without it, spotless:apply fails in Meander's own build. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- bnd writes the manifest, with its versioned imports, and the components' descriptors. A bnd.bnd beside a
           plugin's pom.xml adds to these instructions. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <id>bundle</id>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
