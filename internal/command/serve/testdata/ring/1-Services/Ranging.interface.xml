<?xml version="1.0" encoding="UTF-8"?>
<serviceDefinition xmlns="http://www.ecoa.technology/interface-1.0">
  <operations>
    <requestresponse name="scale">
      <input name="track" type="uint32"/>
      <input name="range" type="double64"/>
      <output name="scaled" type="double64"/>
    </requestresponse>
    <event name="plot" direction="RECEIVED_BY_PROVIDER">
      <input name="track" type="uint32"/>
      <input name="range" type="double64"/>
    </event>
    <requestresponse name="count">
      <output name="plots" type="uint32"/>
    </requestresponse>
  </operations>
</serviceDefinition>
