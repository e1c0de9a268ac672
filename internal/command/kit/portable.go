package kit

import "ecoaconf/reference/binding"

// Valid forms that some toolset cannot generate, or generates so that they do not build.
const (
	constantBound    = "a constant as an array bound"
	resumedLabel     = "an enum label without valnum after one that has it"
	arrayOutput      = "a fixed array as the output of a synchronous request"
	statusParameter  = "a parameter of type ECOA:return_status"
	nestedComposite  = "a composite within the assembly"
	secondDeployment = "a second deployment"
	splitComponent   = "a component in two protection domains"
	externalDelay    = "an external operation linked to a dynamic trigger"
	servedDelay      = "a service linked to a dynamic trigger"
	likeData         = "two services of one definition with data, on one component"
	otherProperty    = "a property value that is no number"
	quotedPinfo      = "a PINFO file name in quotes"
	pinfoFolder      = "a PINFO file in a sub-folder"
	pinfoCase        = "a PINFO file named in another case"
	resolutionCall   = "the calls that give a clock's resolution"
	declaredQoS      = "a quality of service"
	recoveryCall     = "a Fault Handler's recovery action"

	asyncRequest = "an asynchronous request"     // in C++
	constant     = "a constant"                  // in Ada
	unsigned64   = "uint64"                      // in Ada
	variantField = "a variant record as a field" // in Ada, where Part 10's templates make it illegal
)

// forms gives the form in each feature that is not portable: under no language, those that are not in any.
var forms = map[binding.Language]map[string]string{
	"": {
		"serial_constants": constantBound, "serial_implied": resumedLabel, "serial_status": statusParameter,
		"promotion": nestedComposite, "recoveryDeployment": secondDeployment, "recoverySplit": splitComponent,
		"splitDomains": splitComponent, "splitNodes": splitComponent,
		"driverDelay": externalDelay, "dynamicTriggerServices": servedDelay, "euidsData": likeData,
		"propertyLabels": otherProperty, "propertyStrings": otherProperty, "propertyStructures": otherProperty,
		"propertyMultipliers": otherProperty, "propertyConstants": otherProperty,
		"pinfoQuoted": quotedPinfo, "pinfoFolders": pinfoFolder, "pinfoCase": pinfoCase, "qualityOfService": declaredQoS,
		"recovery": recoveryCall, "recoveryClock": recoveryCall, "scenarioRecovery": recoveryCall, "recoveryWorkload": recoveryCall, "recoveryMove": secondDeployment, "clockResolution": resolutionCall,
	},
	binding.CPP: {"asyncRequests": asyncRequest, "activationAsync": asyncRequest, "timestampsAsync": asyncRequest},
	binding.Ada: {"propertyWideIntegers": unsigned64, "serial_wide": unsigned64, "serial_nested": variantField},
}

// unportable gives a form in the feature that is not portable in the language, or "".
func unportable(feature string, language binding.Language) string {
	if form := forms[language][feature]; form != "" {
		return form
	}
	return forms[""][feature]
}
