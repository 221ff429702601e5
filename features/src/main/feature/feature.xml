<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="meander-${project.version}">
  <feature name="meander-core" version="${project.version}" description="The commands, with a provider of each kind">
    <feature>shell</feature>

    <!-- Stock Karaf does not ship Declarative Services. These are installed only if the container has none. -->
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/${scr.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/${component.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/${promise.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/${function.version}</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.metatype/${metatype.version}</bundle>

    <bundle dependency="true">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle dependency="true">mvn:org.snakeyaml/snakeyaml-engine/${snakeyaml.version}</bundle>

    <bundle>mvn:org.meander/meander-api/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-ejml/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-numerics/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-support/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-input/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-mesh/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-medium/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-discretisation-q1/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-discretisation-two-point/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-kernel-ejml/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-scheme-implicit-euler/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-auxiliary-continua/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-basis-blended/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-solver-direct/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-fine-solvers/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-executor-threads/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-output/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-model-file/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-query/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-reduction-reachable/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-reduction-parametric/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-fit/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-engine/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-cli/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-shell/${project.version}</bundle>
  </feature>

  <feature name="meander-kernel-simd" version="${project.version}" description="The kernel on the Vector API">
    <feature version="${project.version}">meander-core</feature>
    <bundle>mvn:org.meander/meander-kernel-simd/${project.version}</bundle>
  </feature>

  <feature name="meander-solver-gmres" version="${project.version}" description="The iterative coarse solver">
    <feature version="${project.version}">meander-core</feature>
    <bundle>mvn:org.meander/meander-solver-gmres/${project.version}</bundle>
  </feature>

  <feature name="meander-auxiliary-spectral" version="${project.version}" description="The spectral auxiliary space">
    <feature version="${project.version}">meander-core</feature>
    <bundle>mvn:org.meander/meander-auxiliary-spectral/${project.version}</bundle>
  </feature>

  <feature name="meander-basis-balance" version="${project.version}" description="The balance basis">
    <feature version="${project.version}">meander-core</feature>
    <bundle>mvn:org.meander/meander-basis-paper/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-basis-balance/${project.version}</bundle>
  </feature>

  <feature name="meander-basis-oversampled" version="${project.version}" description="The oversampled basis">
    <feature version="${project.version}">meander-core</feature>
    <bundle>mvn:org.meander/meander-basis-paper/${project.version}</bundle>
    <bundle>mvn:org.meander/meander-basis-oversampled/${project.version}</bundle>
  </feature>

  <feature name="meander-scheme-space-time-q1" version="${project.version}" description="The slab-coupled scheme">
    <feature version="${project.version}">meander-core</feature>
    <bundle>mvn:org.meander/meander-scheme-space-time-q1/${project.version}</bundle>
  </feature>

  <feature name="meander-report" version="${project.version}" description="The HTML report">
    <feature version="${project.version}">meander-core</feature>
    <bundle>mvn:org.meander/meander-report/${project.version}</bundle>
  </feature>

  <feature name="meander-cluster" version="${project.version}" description="Patch solves on Hazelcast" install="manual">
    <feature version="${project.version}">meander-core</feature>
    <bundle dependency="true">mvn:com.hazelcast/hazelcast/${hazelcast.version}</bundle>
    <bundle>mvn:org.meander/meander-executor-hazelcast/${project.version}</bundle>
  </feature>
</features>
