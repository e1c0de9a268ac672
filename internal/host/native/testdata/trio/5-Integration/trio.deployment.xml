<?xml version="1.0" encoding="UTF-8"?>
<deployment xmlns="http://www.ecoa.technology/deployment-1.0" finalAssembly="trio" logicalSystem="trio">
  <protectionDomain name="Front">
    <executeOn computingNode="Board" computingPlatform="Unit"/>
    <deployedModuleInstance componentName="trio" moduleInstanceName="boss" modulePriority="80"/>
    <deployedModuleInstance componentName="trio" moduleInstanceName="first" modulePriority="40"/>
    <deployedModuleInstance componentName="trio" moduleInstanceName="client" modulePriority="40"/>
    <deployedModuleInstance componentName="trio" moduleInstanceName="near" modulePriority="40"/>
  </protectionDomain>
  <protectionDomain name="Back">
    <executeOn computingNode="Board" computingPlatform="Unit"/>
    <deployedModuleInstance componentName="trio" moduleInstanceName="second" modulePriority="40"/>
    <deployedModuleInstance componentName="trio" moduleInstanceName="third" modulePriority="40"/>
    <deployedModuleInstance componentName="trio" moduleInstanceName="far" modulePriority="40"/>
  </protectionDomain>
  <protectionDomain name="Safe">
    <executeOn computingNode="Board" computingPlatform="Unit"/>
    <deployedModuleInstance componentName="watch" moduleInstanceName="handler" modulePriority="90"/>
  </protectionDomain>
  <platformConfiguration computingPlatform="Unit" notificationMaxNumber="64"/>
</deployment>
