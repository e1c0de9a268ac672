package catalog

var _ = bindingClause("P10-6", "Module to Language Mapping",
	shall("P10-6-01", "The generated packages are legal Ada 95, and neither the context nor a data type is tagged."),
	shall("P10-6-02", "A module implementation has a package of its own name, with a specification file and a body file.").ruled(adaFileNames),
	shall("P10-6-03", "A module implementation has a package <module>_Container, in a file of that name.").
		ruled(adaFileNames+" The body is the platform's affair, and is not looked for."),
	shall("P10-6-04", "A module implementation has a package <module>_User_Context, in a file of that name.").ruled(adaFileNames),
)

var _ = bindingClause("P10-6.1", "Module Interface Template",
	shall("P10-6.1-01", "A module's package names an entry point for each event, request, response and notification that it takes, and for its lifecycle."),
	shall("P10-6.1-02", "Only a supervisor's package has the lifecycle, error and availability notifications, and only a Fault Handler's has Error_Notification."),
)

var _ = bindingClause("P10-6.2", "Container Interface Template",
	shall("P10-6.2-01", "A container package names Context_Type and the calls for the module's operations and properties, for logs and time, and for saving the context."),
	shall("P10-6.2-02", "Only a supervisor's container has the lifecycle and availability calls, and only a Fault Handler's has Recovery_Action."),
)

var _ = bindingClause("P10-6.3", "User Module Context Template",
	shall("P10-6.3-01", "User_Context_Type and Warm_Start_Context_Type are declared in the user context package.").
		ruled("Their contents are the module supplier's, who may hide them behind an array."),
)
