<?xml version="1.0" encoding="UTF-8"?>
<componentImplementation xmlns="http://www.ecoa.technology/implementation-1.0" componentDefinition="Beacon">
  <moduleType name="Keeper" isSupervisionModule="true">
    <operations>
      <eventReceived name="button">
        <input name="times" type="uint32"/>
      </eventReceived>
      <requestSent name="flash" isSynchronous="true" timeout="10">
        <input name="times" type="uint32"/>
        <output name="total" type="uint32"/>
      </requestSent>
    </operations>
  </moduleType>
  <moduleType name="Lamp">
    <operations>
      <requestReceived name="flash">
        <input name="times" type="uint32"/>
        <output name="total" type="uint32"/>
      </requestReceived>
    </operations>
  </moduleType>
  <moduleImplementation name="KeeperCode" language="C" moduleType="Keeper"/>
  <moduleImplementation name="LampCode" language="C" moduleType="Lamp"/>
  <moduleInstance name="keeper" implementationName="KeeperCode" relativePriority="2"/>
  <moduleInstance name="lamp" implementationName="LampCode" relativePriority="1"/>
  <eventLink>
    <senders><external operationName="press" language="C"/></senders>
    <receivers><moduleInstance instanceName="keeper" operationName="button"/></receivers>
  </eventLink>
  <requestLink>
    <clients><moduleInstance instanceName="keeper" operationName="flash"/></clients>
    <server><moduleInstance instanceName="lamp" operationName="flash"/></server>
  </requestLink>
</componentImplementation>
