<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meander</groupId>
    <artifactId>meander</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meander-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Meander bundles</name>

  <modules>
    <module>api</module>
    <module>ejml</module>
    <module>numerics</module>
    <module>support</module>
    <module>testkit</module>
    <module>input</module>
    <module>mesh</module>
    <module>medium</module>
    <module>kernel-ejml</module>
    <module>kernel-simd</module>
    <module>scheme-implicit-euler</module>
    <module>scheme-space-time-q1</module>
    <module>auxiliary-continua</module>
    <module>auxiliary-spectral</module>
    <module>basis-blended</module>
    <module>basis-paper</module>
    <module>basis-balance</module>
    <module>basis-oversampled</module>
    <module>solver-direct</module>
    <module>solver-gmres</module>
    <module>fine-solvers</module>
    <module>executor-threads</module>
    <module>executor-hazelcast</module>
    <module>output</module>
    <module>report</module>
    <module>model-file</module>
    <module>query</module>
    <module>fit</module>
    <module>reduction-reachable</module>
    <module>reduction-parametric</module>
    <module>engine</module>
    <module>cli</module>
    <module>shell</module>
  </modules>

  <dependencies>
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
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
