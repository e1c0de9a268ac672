<binDesc xmlns="http://www.ecoa.technology/bin-desc-1.0" componentImplementation="C" insertionPolicy="p.xml">
  <processorTarget type="x86"/>
  <binaryModule reference="I" object="i.o" userContextSize="1" warmStartContextSize="0" stackSize="0x10" heapSize="1" checksum="0xA">
    <binaryDependency object="d.o" checksum="1"/>
  </binaryModule>
</binDesc>
