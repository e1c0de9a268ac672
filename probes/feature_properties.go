package probes

var _ = declare(feature{
	name:       "properties",
	about:      "properties of modules, components and the assembly",
	properties: []property{{"fleetCode", "uint32", "7001"}},
	components: []component{
		{
			name:       "tuned",
			properties: []property{{"rate", "uint32", "10"}, {"fleet", "uint32", "$fleetCode"}},
			modules: []module{
				{name: "first", properties: []property{{"own", "uint32", " 20 "}, {"pace", "uint32", "$rate"}, {"fleet", "uint32", "$fleet"}}},
				{name: "second", like: "first", properties: []property{{"own", "uint32", "2"}, {"pace", "uint32", "$rate"}, {"fleet", "uint32", "$fleet"}}},
			},
		},
		{name: "tunedTwin", like: "tuned", properties: []property{{"rate", "uint32", "35"}, {"fleet", "uint32", "7002"}}},
	},
})

// propertyHolder is a component whose supervisor has properties.
func propertyHolder(name string, properties ...property) []component {
	return []component{{name: name, modules: []module{{name: supervisor, properties: properties}}}}
}

var _ = declare(feature{
	name:  "propertyScalars",
	about: "property values that are numbers and character codes",
	types: `
<simple name="Percent" type="uint8" minRange="0" maxRange="100"/>`,
	components: propertyHolder("scalarValues",
		property{"decimal", "uint16", "16"},
		property{"hexadecimal", "uint32", "0xFFFFFFFF"},
		property{"minus", "int8", "-10"},
		property{"lowest", "int32", "-2147483647"},
		property{"single", "float32", "100.234"},
		property{"precise", "double64", "-456.99"},
		property{"whole", "float32", "-10"},
		property{"share", "propertyScalars:Percent", "100"},
		property{"letter", "char8", "0x4B"},
	),
})

var _ = declare(feature{
	name: "propertyLabels", partOf: "propertyScalars",
	about: "property values that are booleans and enum labels",
	types: `
<enum name="Medium" type="uint8"><value name="AIR" valnum="3"/><value name="GROUND" valnum="9"/></enum>
<enum name="Phase" type="uint8"><value name="EARLY"/><value name="MIDDLE"/><value name="LATE"/></enum>`,
	components: []component{{name: "namedValues", formerly: "scalarValues", modules: []module{{name: supervisor, properties: []property{
		{"yes", "boolean8", "true"},
		{"no", "boolean8", "false"},
		{"numbered", "propertyLabels:Medium", "GROUND"},
		{"counted", "propertyLabels:Phase", "LATE"},
	}}}}},
})

var _ = declare(feature{
	name:  "propertyStructures",
	about: "property values that are records, variant records and arrays",
	types: `
<enum name="Realm" type="uint8"><value name="AIR" valnum="1"/><value name="GROUND" valnum="2"/></enum>
<record name="Flat"><field name="x" type="int32"/><field name="y" type="int32"/></record>
<record name="Solid"><field name="x" type="int32"/><field name="y" type="int32"/><field name="z" type="int32"/></record>
<record name="Track"><field name="id" type="uint16"/><field name="place" type="Flat"/><field name="zone" type="Realm"/></record>
<variantRecord name="Fix" selectName="zone" selectType="Realm">
	<union name="aloft" type="Solid" when="AIR"/>
	<union name="landed" type="Flat" when="GROUND"/>
</variantRecord>
<fixedArray name="Five" itemType="uint16" maxNumber="5"/>
<array name="Few" itemType="int32" maxNumber="4"/>
<array name="Route" itemType="Flat" maxNumber="3"/>`,
	components: propertyHolder("structuredValues",
		property{"point", "propertyStructures:Flat", "{x: 10, y: -20}"},
		property{"nested", "propertyStructures:Track", "{id: 7, place: {x:5,y:6}, zone: GROUND}"},
		property{"flying", "propertyStructures:Fix", "{select: AIR, aloft: {x:2,y:3,z:4}}"},
		property{"parked", "propertyStructures:Fix", "{select: GROUND, landed: {x:5,y:6}}"},
		property{"exact", "propertyStructures:Five", "[1,2,3,4,5]"},
		property{"empty", "propertyStructures:Few", "[]"},
		property{"partial", "propertyStructures:Few", "[100, -329]"},
		property{"full", "propertyStructures:Few", "[4,3,2,1]"},
		property{"points", "propertyStructures:Route", "[{x:1,y:2}, {x:3,y:4}]"},
	),
})

var _ = declare(feature{
	name:  "propertyStrings",
	about: "property values that are quoted strings",
	types: `
<fixedArray name="Five" itemType="char8" maxNumber="5"/>
<fixedArray name="Seven" itemType="char8" maxNumber="7"/>
<array name="Phrase" itemType="char8" maxNumber="8"/>`,
	components: propertyHolder("stringValues",
		property{"exact", "propertyStrings:Five", `"ABCDE"`},
		property{"partial", "propertyStrings:Phrase", `"aB"`},
		property{"full", "propertyStrings:Phrase", `"a, [b]:c"`},
		property{"quoted", "propertyStrings:Seven", `"\"ABCDE\""`},
		property{"codes", "propertyStrings:Phrase", "[0x41, 0x7A]"},
	),
})

var _ = declare(feature{
	name:  "propertyMultipliers",
	about: "property values that repeat an array's element",
	types: `
<record name="Pair"><field name="x" type="uint16"/><field name="y" type="uint16"/></record>
<fixedArray name="Row" itemType="uint16" maxNumber="3"/>
<fixedArray name="Matrix" itemType="Row" maxNumber="2"/>
<fixedArray name="Six" itemType="uint16" maxNumber="6"/>
<array name="Several" itemType="uint16" maxNumber="6"/>
<array name="Pairs" itemType="Pair" maxNumber="4"/>`,
	components: propertyHolder("repeatedValues",
		property{"amid", "propertyMultipliers:Several", "[1,#3:7,2]"},
		property{"grid", "propertyMultipliers:Matrix", "[#2:[#3:4]]"},
		property{"couples", "propertyMultipliers:Pairs", "[#2:{x:8, y:9}]"},
		property{"filled", "propertyMultipliers:Six", "[1,2,3,#*:999]"},
		property{"topped", "propertyMultipliers:Several", "[5,#*:6]"},
	),
})

var _ = declare(feature{
	name:  "propertyConstants",
	about: "property values that name a library's constants",
	types: `
<constant name="DEPTH" type="int32" value="-32"/>
<constant name="RATIO" type="double64" value="2.5"/>`,
	components: propertyHolder("constantValues",
		property{"whole", "int32", "%propertyConstants:DEPTH%"},
		property{"fraction", "double64", "%propertyConstants:RATIO%"},
	),
})

var _ = declare(feature{
	name: "propertyWideIntegers", optional: true,
	about: "property values that are 64-bit integers",
	components: propertyHolder("wideValues",
		property{"lowest", "int64", "-9223372036854775807"},
		property{"highest", "uint64", "0xFFFFFFFFFFFFFFFF"},
		property{"odd", "uint64", "9007199254740993"},
	),
})
