<?xml version="1.0" encoding="UTF-8"?>
<system:logicalSystem xmlns:system="http://www.ecoa.technology/logicalsystem-1.0" id="trio">
  <logicalComputingPlatform id="Unit">
    <logicalComputingNode id="Board">
      <endianess type="LITTLE"/>
      <logicalProcessors type="generic" number="1"><stepDuration nanoSeconds="5"/></logicalProcessors>
      <os name="linux"/>
      <availableMemory gigaBytes="1"/>
      <moduleSwitchTime microSeconds="20"/>
    </logicalComputingNode>
  </logicalComputingPlatform>
</system:logicalSystem>
