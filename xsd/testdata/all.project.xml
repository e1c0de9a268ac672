<ECOAProject xmlns="http://www.ecoa.technology/project-1.0" name="p">
  <serviceDefinitions><file>a.xml</file></serviceDefinitions>
  <componentDefinitions><file>a.xml</file></componentDefinitions>
  <types><file>a.xml</file></types>
  <componentImplementations><file>a.xml</file></componentImplementations>
  <initialAssembly>a</initialAssembly>
  <logicalSystem>a</logicalSystem>
  <deploymentSchema>a</deploymentSchema>
  <outputDirectory>a</outputDirectory>
  <implementationAssembly>a</implementationAssembly>
</ECOAProject>
