<deployment xmlns="http://www.ecoa.technology/deployment-1.0" finalAssembly="A" logicalSystem="S">
  <protectionDomain name="D">
    <executeOn computingNode="n" computingPlatform="P"/>
    <deployedModuleInstance componentName="c" moduleInstanceName="m" modulePriority="1"/>
    <deployedTriggerInstance componentName="c" triggerInstanceName="t" triggerPriority="1"/>
  </protectionDomain>
  <logPolicy>
    <componentLog instanceName="c" enabledLevels="ERROR"><moduleLog instanceName="m" enabledLevels="TRACE"/></componentLog>
  </logPolicy>
  <platformConfiguration computingPlatform="P" notificationMaxNumber="8">
    <computingNodeConfiguration computingNode="n" schedulingInformation="s.xml"/>
  </platformConfiguration>
</deployment>
