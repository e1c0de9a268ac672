package probes

// Nothing ever publishes the data called unwritten or blank, nor any of the feature defaultValues.

var _ = declare(feature{
	name: "versionedData", about: "versioned data that is read on demand",
	services: []service{{name: "DataLevel", operations: []operation{versionedData("level", "uint32")}}},
	components: []component{
		{name: "dataStore", modules: modules("writer reader"), links: []link{
			data("single", "writer", "reader"),
			data("triple", "writer maxVersions=3", "reader maxVersions=3"),
			data("unwritten", "writer", "reader"),
			data("blank", "writer", "reader"),
		}},
		{name: "dataSource", provides: "levels:DataLevel", modules: modules("reader"), links: []link{
			data("level", "supervisor", "levels, reader"),
		}},
		{name: "dataSink", requires: "nearby:DataLevel distant:DataLevel", links: []link{
			data("level", "nearby", "supervisor.nearby_level"),
			data("level", "distant", "supervisor.distant_level"),
		}},
		{name: "dataDistant", platform: Bench, provides: "levels:DataLevel", requires: "source:DataLevel"},
	},
	wires: []string{"dataSink/nearby dataSource/levels", "dataSink/distant dataDistant/levels", "dataDistant/source dataSource/levels"},
})

var _ = declare(feature{
	name: "jointData", about: "versioned data with several writers",
	types: `<fixedArray name="Block" itemType="uint32" maxNumber="32"/>`,
	components: []component{{name: "dataJoint", modules: modules("writer cowriter reader"), links: []link{
		data("level", "writer, cowriter", "reader maxVersions=2"),
		data("bulk", "writer, cowriter", "reader").carrying("value:jointData:Block"),
	}}},
})

var _ = declare(feature{
	name: "notifyingData", about: "versioned data that notifies its readers",
	types: `<simple name="Tally" type="uint32" minRange="7" maxRange="2000000000"/>`,
	components: []component{{name: "dataNotices", modules: modules("writer reader poller"), links: []link{
		data("news", "writer", "reader notifying=true maxVersions=4, poller"),
		data("scarce", "writer", "reader notifying=true").carrying("value:notifyingData:Tally"),
	}}},
})

var _ = declare(feature{
	name: "defaultValues", about: "the initial values of data that was never written",
	types: `
<simple name="Amount" type="uint32" minRange="7" maxRange="900"/>
<simple name="Trim" type="int16" minRange="-5" maxRange="9"/>
<simple name="Ratio" type="float32" minRange="1.5" maxRange="4"/>
<enum name="Grade" type="uint8"><value name="FAIR" valnum="3"/><value name="GOOD" valnum="8"/></enum>
<fixedArray name="Amounts" itemType="Amount" maxNumber="2"/>
<array name="History" itemType="Amount" maxNumber="3"/>
<record name="Ranges">
	<field name="the_amount" type="Amount"/>
	<field name="the_trim" type="Trim"/>
	<field name="the_ratio" type="Ratio"/>
	<field name="the_amounts" type="Amounts"/>
</record>
<record name="Loose">
	<field name="tiny" type="uint8"/>
	<field name="offset" type="int16"/>
	<field name="the_history" type="History"/>
</record>
<variantRecord name="Choice" selectName="the_grade" selectType="Grade">
	<union name="the_trim" type="Trim" when="GOOD"/>
	<union name="the_amount" type="Amount" when="FAIR"/>
</variantRecord>`,
	components: []component{{name: "dataDefaults", modules: modules("writer"), links: []link{
		data("ranged", "writer", "supervisor").carrying("value:defaultValues:Ranges"),
		data("graded", "writer", "supervisor").carrying("value:defaultValues:Grade"),
		data("chosen", "writer", "supervisor").carrying("value:defaultValues:Choice"),
		data("unranged", "writer", "supervisor").carrying("value:defaultValues:Loose"),
	}}},
})
