<UDPBinding xmlns="http://www.ecoa.technology/udpbinding-1.0">
  <platform name="P" platformId="1" maxChannels="2" receivingPort="60000" receivingMulticastAddress="239.0.0.1"/>
</UDPBinding>
