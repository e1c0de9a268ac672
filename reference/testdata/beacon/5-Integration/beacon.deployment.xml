<?xml version="1.0" encoding="UTF-8"?>
<deployment xmlns="http://www.ecoa.technology/deployment-1.0" finalAssembly="beacon" logicalSystem="coast">
  <protectionDomain name="Main">
    <executeOn computingNode="TowerNode" computingPlatform="Tower"/>
    <deployedModuleInstance componentName="beacon" moduleInstanceName="keeper" modulePriority="80"/>
    <deployedModuleInstance componentName="beacon" moduleInstanceName="lamp" modulePriority="40"/>
  </protectionDomain>
  <platformConfiguration computingPlatform="Tower" notificationMaxNumber="8"/>
</deployment>
