<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meander</groupId>
    <artifactId>meander-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meander-kernel-simd</artifactId>
  <name>Meander SIMD kernel</name>
  <description>The supernodal linear-algebra kernel on the Vector API.</description>

  <properties>
    <!-- javac's release option hides the internal superclasses of the Vector API. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- javac 17 always warns of an incubating module. .ci/run fails on any other warning from here. -->
          <failOnWarning>false</failOnWarning>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
