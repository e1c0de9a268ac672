<library xmlns="http://www.ecoa.technology/types-1.0">
  <use library="a.b"/>
  <types>
    <constant name="N" type="uint8" value="4" comment="c"/>
    <simple name="S" type="a.b:T" minRange="0" maxRange="%N%" precision="0.5" unit="m" comment="c"/>
    <enum name="E" type="uint8" comment="c">
      <value name="A" valnum="1" comment="c"/>
      <value name="B" valnum="2"/>
    </enum>
    <array name="V" itemType="S" maxNumber="%N%" comment="c"/>
    <fixedArray name="F" itemType="S" maxNumber="2" comment="c"/>
    <record name="R" comment="c">
      <field name="a" type="S" comment="c"/>
      <field name="b" type="S"/>
    </record>
    <variantRecord name="U" selectName="s" selectType="E" comment="c">
      <field name="a" type="S" comment="c"/>
      <union name="b" type="S" when="A" comment="c"/>
    </variantRecord>
  </types>
</library>
