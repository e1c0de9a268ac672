<?xml version="1.0" encoding="UTF-8"?>
<componentImplementation xmlns="http://www.ecoa.technology/implementation-1.0" componentDefinition="Trio">
  <moduleType name="Boss" isSupervisionModule="true">
    <operations>
      <eventReceived name="take"><input name="n" type="uint32"/></eventReceived>
    </operations>
  </moduleType>
  <moduleType name="Stage">
    <operations>
      <eventReceived name="take"><input name="n" type="uint32"/></eventReceived>
      <eventSent name="give"><input name="n" type="uint32"/></eventSent>
    </operations>
  </moduleType>
  <moduleImplementation name="Boss" language="C" moduleType="Boss"/>
  <moduleImplementation name="InC" language="C" moduleType="Stage"/>
  <moduleImplementation name="InCpp" language="C++" moduleType="Stage"/>
  <moduleImplementation name="InAda" language="Ada" moduleType="Stage"/>
  <moduleInstance name="boss" implementationName="Boss" relativePriority="2"/>
  <moduleInstance name="first" implementationName="InC" relativePriority="1"/>
  <moduleInstance name="second" implementationName="InCpp" relativePriority="1"/>
  <moduleInstance name="third" implementationName="InAda" relativePriority="1"/>
  <eventLink>
    <senders><external operationName="feed" language="C"/></senders>
    <receivers><moduleInstance instanceName="first" operationName="take"/></receivers>
  </eventLink>
  <eventLink>
    <senders><moduleInstance instanceName="first" operationName="give"/></senders>
    <receivers><moduleInstance instanceName="second" operationName="take"/></receivers>
  </eventLink>
  <eventLink>
    <senders><moduleInstance instanceName="second" operationName="give"/></senders>
    <receivers><moduleInstance instanceName="third" operationName="take"/></receivers>
  </eventLink>
  <eventLink>
    <senders><moduleInstance instanceName="third" operationName="give"/><external operationName="tell" language="C"/></senders>
    <receivers><moduleInstance instanceName="boss" operationName="take"/></receivers>
  </eventLink>
</componentImplementation>
