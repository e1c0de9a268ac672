<ID_map xmlns="http://www.ecoa.technology/uid-1.0">
  <ID key="a" value="1"/>
  <ID key="b" value="2"/>
</ID_map>
