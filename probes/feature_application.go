package probes

// Application is the component that stands for a user's application, for the specs of Part 6 that use no probes.
const Application = "application"

var _ = declare(feature{
	name:  "application",
	about: "services that other platforms can call and pull from",
	types: `
<enum name="Band" type="uint16"><value name="LOW" valnum="2"/><value name="HIGH" valnum="500"/></enum>
<array name="Name" itemType="char8" maxNumber="8"/>
<record name="Reading">
	<field name="the_band" type="Band"/>
	<field name="gain" type="float32"/>
	<field name="the_name" type="Name"/>
</record>
<array name="Image" itemType="byte" maxNumber="160000"/>`,
	services: []service{{name: "Camera", operations: []operation{
		requestResponse("mirror", "image:application:Image", "reflection:application:Image"),
		versionedData("reading", "application:Reading"),
		versionedData("unwritten", "uint32"),
	}}, plainLike("Spare")},
	components: []component{
		{name: Application, provides: "camera:Camera spare:Spare status:Plain", requires: "far:Plain"},
		{name: "console", platform: Bench, requires: "camera:Camera spare:Spare", provides: "far:Plain"},
		{name: "monitor", platform: Third, requires: "status:Plain"},
	},
	wires: []string{
		"console/camera application/camera", "console/spare application/spare",
		"monitor/status application/status", "application/far console/far",
	},
})
