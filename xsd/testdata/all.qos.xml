<serviceInstanceQoS xmlns="http://www.ecoa.technology/interface-qos-1.0">
  <operations>
    <data name="d" maxAgeing="1" notificationMaxHandlingTime="1">
      <highestRate numberOfOccurrences="2" timeFrame="1"/><lowestRate numberOfOccurrences="1" timeFrame="1"/>
    </data>
    <event name="e" maxHandlingTime="1">
      <highestRate numberOfOccurrences="2" timeFrame="1"/><lowestRate numberOfOccurrences="1" timeFrame="1"/>
    </event>
    <requestresponse name="r" maxResponseTime="1" callbackMaxHandlingTime="1">
      <highestRate numberOfOccurrences="2" timeFrame="1"/><lowestRate numberOfOccurrences="1" timeFrame="1"/>
    </requestresponse>
  </operations>
</serviceInstanceQoS>
