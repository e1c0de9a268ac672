<ls:logicalSystem xmlns:ls="http://www.ecoa.technology/logicalsystem-1.0" id="S">
  <logicalComputingPlatform id="P">
    <logicalComputingNode id="n">
      <endianess type="BIG"/>
      <logicalProcessors type="x86" number="1"><stepDuration nanoSeconds="1"/></logicalProcessors>
      <os name="linux" version="6"/>
      <availableMemory gigaBytes="1"/>
      <moduleSwitchTime microSeconds="1"/>
    </logicalComputingNode>
    <logicalComputingNodeLinks><link id="l" from="a" to="b"><throughput megaBytesPerSecond="1"/><latency microSeconds="1"/></link></logicalComputingNodeLinks>
  </logicalComputingPlatform>
  <logicalComputingPlatformLinks><link id="l" from="a" to="b"><throughput megaBytesPerSecond="1"/><latency microSeconds="1"/></link></logicalComputingPlatformLinks>
</ls:logicalSystem>
