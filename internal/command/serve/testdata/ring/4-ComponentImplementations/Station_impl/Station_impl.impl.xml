<?xml version="1.0" encoding="UTF-8"?>
<componentImplementation xmlns="http://www.ecoa.technology/implementation-1.0" componentDefinition="Station">
  <moduleType name="Client" isSupervisionModule="true">
    <operations>
      <requestSent name="scale" isSynchronous="true" timeout="60">
        <input name="track" type="uint32"/>
        <input name="range" type="double64"/>
        <output name="scaled" type="double64"/>
      </requestSent>
      <eventSent name="plot">
        <input name="track" type="uint32"/>
        <input name="range" type="double64"/>
      </eventSent>
      <requestSent name="count" isSynchronous="true" timeout="60">
        <output name="plots" type="uint32"/>
      </requestSent>
    </operations>
  </moduleType>
  <moduleType name="Server">
    <operations>
      <requestReceived name="scale">
        <input name="track" type="uint32"/>
        <input name="range" type="double64"/>
        <output name="scaled" type="double64"/>
      </requestReceived>
      <eventReceived name="plot">
        <input name="track" type="uint32"/>
        <input name="range" type="double64"/>
      </eventReceived>
      <requestReceived name="count">
        <output name="plots" type="uint32"/>
      </requestReceived>
    </operations>
  </moduleType>
  <moduleImplementation name="ClientCode" language="C" moduleType="Client"/>
  <moduleImplementation name="ServerCode" language="C" moduleType="Server"/>
  <moduleInstance name="client" implementationName="ClientCode" relativePriority="2"/>
  <moduleInstance name="server" implementationName="ServerCode" relativePriority="1"/>
  <requestLink>
    <clients><moduleInstance instanceName="client" operationName="scale"/></clients>
    <server><reference instanceName="next" operationName="scale"/></server>
  </requestLink>
  <requestLink>
    <clients><service instanceName="own" operationName="scale"/></clients>
    <server><moduleInstance instanceName="server" operationName="scale"/></server>
  </requestLink>
  <requestLink>
    <clients><moduleInstance instanceName="client" operationName="count"/></clients>
    <server><reference instanceName="next" operationName="count"/></server>
  </requestLink>
  <requestLink>
    <clients><service instanceName="own" operationName="count"/></clients>
    <server><moduleInstance instanceName="server" operationName="count"/></server>
  </requestLink>
  <eventLink>
    <senders><moduleInstance instanceName="client" operationName="plot"/></senders>
    <receivers><reference instanceName="next" operationName="plot"/></receivers>
  </eventLink>
  <eventLink>
    <senders><service instanceName="own" operationName="plot"/></senders>
    <receivers><moduleInstance instanceName="server" operationName="plot" fifoSize="64"/></receivers>
  </eventLink>
</componentImplementation>
