<componentImplementation xmlns="http://www.ecoa.technology/implementation-1.0" componentDefinition="C">
  <use library="a"/>
  <service name="s" newQoS="s.xml"/>
  <reference name="r" newQoS="r.xml"/>
  <moduleType name="T" isSupervisionModule="true" isFaultHandler="false" activatingSvcAvailNotifs="true" enableModuleLifeCycleNotifs="true" activatingErrorNotifs="true">
    <properties><property name="p" type="int8"/></properties>
    <pinfo><publicPinfo name="pub"/><privatePinfo name="priv" writeAccess="true" capacity="9"/></pinfo>
    <operations>
      <dataWritten name="dw" type="int8" maxVersions="2"/>
      <dataRead name="dr" type="int8" maxVersions="2" notifying="true"/>
      <eventSent name="es"><input name="i" type="int8"/></eventSent>
      <eventReceived name="er"><input name="i" type="int8"/></eventReceived>
      <requestSent name="rs" timeout="1" isSynchronous="true" maxConcurrentRequests="2"><input name="i" type="int8"/><output name="o" type="int8"/></requestSent>
      <requestReceived name="rr" maxConcurrentRequests="2"><input name="i" type="int8"/><output name="o" type="int8"/></requestReceived>
    </operations>
  </moduleType>
  <moduleImplementation name="I" language="C" moduleType="T"/>
  <moduleInstance name="m" implementationName="I" relativePriority="1" moduleBehaviour="m.xml">
    <propertyValues><propertyValue name="p">1</propertyValue></propertyValues>
    <pinfo><publicPinfo name="pub">a</publicPinfo><privatePinfo name="priv">b</privatePinfo></pinfo>
  </moduleInstance>
  <triggerInstance name="t" relativePriority="1" moduleBehaviour="t.xml"/>
  <dynamicTriggerInstance name="d" relativePriority="1" moduleBehaviour="d.xml" size="2" delayMin="0" delayMax="1"><parameter name="i" type="int8"/></dynamicTriggerInstance>
  <dataLink id="1">
    <writers><reference instanceName="r" operationName="o"/><moduleInstance instanceName="m" operationName="dw"/></writers>
    <readers><service instanceName="s" operationName="o"/><moduleInstance instanceName="m" operationName="dr" activating="true" fifoSize="2"/></readers>
  </dataLink>
  <eventLink id="2">
    <senders>
      <service instanceName="s" operationName="o"/><reference instanceName="r" operationName="o"/>
      <moduleInstance instanceName="m" operationName="es"/><trigger instanceName="t" period="1"/>
      <dynamicTrigger instanceName="d" operationName="out"/><external operationName="x" language="C"/>
    </senders>
    <receivers>
      <service instanceName="s" operationName="o"/><reference instanceName="r" operationName="o"/>
      <moduleInstance instanceName="m" operationName="er" activating="true" fifoSize="2"/>
      <dynamicTrigger instanceName="d" operationName="in" fifoSize="2"/>
    </receivers>
  </eventLink>
  <requestLink id="3">
    <clients><service instanceName="s" operationName="o"/><moduleInstance instanceName="m" operationName="rs" activating="true"/></clients>
    <server><moduleInstance instanceName="m" operationName="rr" activating="true" fifoSize="2" requestBufferSize="2"/></server>
  </requestLink>
  <requestLink>
    <clients><service instanceName="s" operationName="p"/></clients>
    <server><reference instanceName="r" operationName="o"/></server>
  </requestLink>
</componentImplementation>
