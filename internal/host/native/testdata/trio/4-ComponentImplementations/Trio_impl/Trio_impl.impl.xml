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
  <moduleType name="Client">
    <operations>
      <eventReceived name="measure"><input name="server" type="uint32"/><input name="times" type="uint32"/></eventReceived>
      <eventSent name="give"><input name="n" type="uint32"/></eventSent>
      <requestSent name="askNear" isSynchronous="true" timeout="30"><input name="n" type="uint32"/><output name="next" type="uint32"/></requestSent>
      <requestSent name="askFar" isSynchronous="true" timeout="30"><input name="n" type="uint32"/><output name="next" type="uint32"/></requestSent>
    </operations>
  </moduleType>
  <moduleType name="Server">
    <operations>
      <requestReceived name="ask"><input name="n" type="uint32"/><output name="next" type="uint32"/></requestReceived>
    </operations>
  </moduleType>
  <moduleImplementation name="Boss" language="C" moduleType="Boss"/>
  <moduleImplementation name="InC" language="C" moduleType="Stage"/>
  <moduleImplementation name="InCpp" language="C++" moduleType="Stage"/>
  <moduleImplementation name="InAda" language="Ada" moduleType="Stage"/>
  <moduleImplementation name="Client" language="C" moduleType="Client"/>
  <moduleImplementation name="Server" language="C" moduleType="Server"/>
  <moduleInstance name="boss" implementationName="Boss" relativePriority="2"/>
  <moduleInstance name="first" implementationName="InC" relativePriority="1"/>
  <moduleInstance name="second" implementationName="InCpp" relativePriority="1"/>
  <moduleInstance name="third" implementationName="InAda" relativePriority="1"/>
  <moduleInstance name="client" implementationName="Client" relativePriority="1"/>
  <moduleInstance name="near" implementationName="Server" relativePriority="1"/>
  <moduleInstance name="far" implementationName="Server" relativePriority="1"/>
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
    <senders>
      <moduleInstance instanceName="third" operationName="give"/>
      <moduleInstance instanceName="client" operationName="give"/>
      <external operationName="tell" language="C"/>
    </senders>
    <receivers><moduleInstance instanceName="boss" operationName="take"/></receivers>
  </eventLink>
  <eventLink>
    <senders><external operationName="measure" language="C"/></senders>
    <receivers><moduleInstance instanceName="client" operationName="measure"/></receivers>
  </eventLink>
  <requestLink>
    <clients><moduleInstance instanceName="client" operationName="askNear"/></clients>
    <server><moduleInstance instanceName="near" operationName="ask"/></server>
  </requestLink>
  <requestLink>
    <clients><moduleInstance instanceName="client" operationName="askFar"/></clients>
    <server><moduleInstance instanceName="far" operationName="ask"/></server>
  </requestLink>
</componentImplementation>
