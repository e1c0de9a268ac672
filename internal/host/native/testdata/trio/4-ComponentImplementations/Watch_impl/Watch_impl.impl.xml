<?xml version="1.0" encoding="UTF-8"?>
<componentImplementation xmlns="http://www.ecoa.technology/implementation-1.0" componentDefinition="Watch">
  <moduleType name="Handler" isSupervisionModule="true" isFaultHandler="true"><operations/></moduleType>
  <moduleImplementation name="Handler" language="C" moduleType="Handler"/>
  <moduleInstance name="handler" implementationName="Handler" relativePriority="1"/>
</componentImplementation>
