package probes

import "strings"

// serialFeature adds the component "<feature>_near", whose service "values" carries each type in an
// event of its own each way. The types read "name:type", and the events are "<name>_in" and "<name>_out".
func serialFeature(f feature, serviceName, carried string) feature {
	values := service{name: serviceName}
	for declared := range strings.FieldsSeq(carried) {
		name, dataType, _ := strings.Cut(declared, ":")
		item := parameters("item:" + dataType)
		values.operations = append(values.operations, eventToProvider(name+"_in", item), eventFromProvider(name+"_out", item))
	}
	f.services = append(f.services, values)
	near := component{name: f.name + "_near", provides: "values:" + serviceName}
	if f.partOf != "" {
		near.formerly = f.partOf + "_near"
	}
	f.components = append(f.components, near, component{name: f.name + "_far", platform: Bench, requires: "values:" + serviceName})
	f.wires = append(f.wires, f.name+"_far/values "+f.name+"_near/values")
	return f
}

// The names are out of alphabetical order, and the widths out of any order.
const (
	serialInputs  parameters = "zulu:uint16 alpha:uint32 mike:uint16 bravo:uint8"
	serialOutputs parameters = "yankee:uint8 charlie:uint32 xray:uint8"
)

var _ = declare(serialFeature(feature{
	name:  "serial",
	about: "the basic and derived types, and lists of parameters, between platforms",
	types: `
<simple name="Offset" type="int16" minRange="-1000" maxRange="1000"/>
<simple name="Trim" type="Offset" minRange="-300" maxRange="300"/>
<enum name="Tone" type="uint8"><value name="DULL" valnum="0"/><value name="WARM" valnum="7"/><value name="BRIGHT" valnum="200"/></enum>
<enum name="Slope" type="int16"><value name="FALLING" valnum="-2"/><value name="FLAT" valnum="0"/><value name="RISING" valnum="258"/></enum>
<enum name="Code" type="uint32"><value name="LEAST" valnum="1"/><value name="MOST" valnum="16909060"/></enum>
<record name="Mixed">
	<field name="zulu" type="uint8"/>
	<field name="alpha" type="uint32"/>
	<field name="mike" type="uint8"/>
	<field name="bravo" type="uint16"/>
</record>
<fixedArray name="Triple" itemType="uint16" maxNumber="3"/>
<array name="Series" itemType="uint16" maxNumber="4"/>
<array name="Caption" itemType="char8" maxNumber="8"/>
<variantRecord name="Choice" selectName="pick" selectType="Tone">
	<union name="small" type="uint8" when="DULL"/>
	<union name="large" type="uint32" when="WARM"/>
	<union name="medium" type="uint16" when="BRIGHT"/>
</variantRecord>
<variantRecord name="Marked" selectName="pick" selectType="Slope">
	<field name="mark" type="uint8"/>
	<union name="large" type="uint32" when="FALLING"/>
	<union name="small" type="uint8" when="FLAT"/>
	<union name="medium" type="uint16" when="RISING"/>
</variantRecord>`,
	services: []service{{name: "SerialOrder", operations: []operation{
		eventToProvider("up", serialInputs), eventFromProvider("down", serialInputs),
		requestResponse("ask", serialInputs, serialOutputs), versionedData("level", "uint32"),
	}}},
	components: []component{
		{name: "serial_order", provides: "served:SerialOrder", requires: "used:SerialOrder"},
		{name: "serial_order_far", platform: Bench, provides: "used:SerialOrder", requires: "served:SerialOrder"},
		{name: "serial_local", modules: modules("receiver"), links: []link{
			event("marked", supervisor, "receiver").carrying("item:serial:Marked"),
			event("triple", supervisor, "receiver").carrying("item:serial:Triple"),
			event("series", supervisor, "receiver").carrying("item:serial:Series"),
		}},
	},
	wires: []string{"serial_order_far/served serial_order/served", "serial_order/used serial_order_far/used"},
}, "SerialValues", `boolean8:boolean8 int8:int8 char8:char8 byte:byte uint8:uint8 int16:int16 uint16:uint16
	int32:int32 uint32:uint32 float32:float32 double64:double64 offset:serial:Offset trim:serial:Trim
	tone:serial:Tone slope:serial:Slope code:serial:Code mixed:serial:Mixed triple:serial:Triple series:serial:Series
	caption:serial:Caption choice:serial:Choice marked:serial:Marked`))

var _ = declare(serialFeature(feature{
	name: "serial_nested", partOf: "serial", about: "types within types, with a variant record as a field",
	types: `
<record name="Branch">
	<field name="twigs" type="serial:Series"/>
	<field name="fork" type="serial:Choice"/>
</record>
<array name="Branches" itemType="Branch" maxNumber="3"/>
<fixedArray name="Captions" itemType="serial:Caption" maxNumber="2"/>
<record name="Tree">
	<field name="root" type="serial:Mixed"/>
	<field name="crown" type="Branches"/>
	<field name="labels" type="Captions"/>
	<field name="tip" type="uint8"/>
</record>`,
}, "SerialNested", "tree:serial_nested:Tree"))

var _ = declare(serialFeature(feature{
	name: "serial_wide", about: "64-bit integers between platforms", optional: true,
}, "SerialWide", "int64:int64 uint64:uint64"))

var _ = declare(serialFeature(feature{
	name: "serial_predefined", about: "ECOA's predefined types as parameters between platforms",
}, "SerialPredefined", `hr_time:ECOA:hr_time global_time:ECOA:global_time
	duration:ECOA:duration timestamp:ECOA:timestamp log:ECOA:log module_states_type:ECOA:module_states_type
	module_error_type:ECOA:module_error_type error_id:ECOA:error_id asset_id:ECOA:asset_id asset_type:ECOA:asset_type
	error_type:ECOA:error_type recovery_action_type:ECOA:recovery_action_type seek_whence_type:ECOA:seek_whence_type`))

var _ = declare(serialFeature(feature{
	name: "serial_status", partOf: "serial_predefined", about: "ECOA:return_status as a parameter",
}, "SerialStatus", "return_status:ECOA:return_status"))

var _ = declare(serialFeature(feature{
	name: "serial_implied", about: "enum labels with no valnum",
	types: `
<enum name="Counted" type="uint8"><value name="NOUGHT"/><value name="ONE"/><value name="TWO"/></enum>
<enum name="Resumed" type="uint16"><value name="ZERO"/><value name="TEN" valnum="10"/><value name="ELEVEN"/></enum>`,
}, "SerialImplied", "counted:serial_implied:Counted resumed:serial_implied:Resumed"))

var _ = declare(serialFeature(feature{
	name: "serial_constants", about: "constants as array bounds and label values, and a nested library",
	types: `
<constant name="Length" type="uint32" value="3"/>
<constant name="Summit" type="uint16" value="770"/>
<fixedArray name="Sized" itemType="uint8" maxNumber="%Length%"/>
<array name="Bounded" itemType="uint8" maxNumber="%Length%"/>
<enum name="Height" type="uint16"><value name="FOOT" valnum="1"/><value name="PEAK" valnum="%Summit%"/></enum>`,
	nested: `<simple name="Depth" type="uint16" minRange="1" maxRange="9"/>`,
}, "SerialConstants", "sized:serial_constants:Sized bounded:serial_constants:Bounded height:serial_constants:Height"))

var _ = declare(serialFeature(feature{
	name: "serial_large", about: "messages of more than one datagram",
	types: `<array name="Block" itemType="byte" maxNumber="131072"/>`,
}, "SerialLarge", "block:serial_large:Block"))
