<serviceDefinition xmlns="http://www.ecoa.technology/interface-1.0">
  <use library="a"/>
  <operations>
    <data name="d" type="a:T" comment="c"/>
    <event name="e" direction="SENT_BY_PROVIDER" comment="c"><input name="i" type="int8"/></event>
    <requestresponse name="r" comment="c"><input name="i" type="int8"/><output name="o" type="int8"/></requestresponse>
  </operations>
</serviceDefinition>
