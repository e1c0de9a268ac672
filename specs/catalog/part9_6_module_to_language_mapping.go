package catalog

const (
	cppOrder   = "The order is read from the header's text. Within the methods for availability, for one module, or for one kind of trigger, it is not judged."
	cppRunTime = "No header shows this, so it is judged on the platform, where that runs the C++ probes."
)

var _ = clause("P9-6", "Module to Language Mapping",
	shall("P9-6-01", "A namespace named for the module implementation holds its classes.").of(Binding),
	shall("P9-6-02", "Neither the class Module nor the class Container is abstract.").of(Binding),
	shall("P9-6-03", "A module implementation has a module, a container, a container types and a user context header, named as in Table 1, and they are legal C++.").of(Binding).
		ruled("The .cpp files are the supplier's and the platform's own affair, and are not looked for."),
	shall("P9-6-04", "The platform constructs a Module for each instance, and hands it its Container.").ruled(cppRunTime),
	shall("P9-6-05", "A Module's pointer to its Container stays valid for as long as the Module is active.").ruled(cppRunTime),
)

var _ = bindingClause("P9-6.1", "Module Interface Template",
	shall("P9-6.1-01", "Including the module header alone gives the ECOA types, the operations' types, the Container and the contexts."),
	shall("P9-6.1-02", "Anyone can construct a Module from a pointer to its Container."),
	shall("P9-6.1-03", "Every event, request, asynchronous response and notifying read that a module takes has its public entry point."),
	shall("P9-6.1-04", "A supervisor's entry points are declared for availability first, then for modules, triggers and dynamic triggers.").ruled(cppOrder),
	shall("P9-6.1-05", "The module header declares <module>__new_instance, with C linkage, from a Container pointer to a Module pointer.").
		ruled("The name has two underscores, as in the clause's definition of the function."),
	shall("P9-6.1-06", "Only a supervisor's Module has the management entry points, and only a Fault Handler's has error_notification."),
)

var _ = bindingClause("P9-6.2", "Container Interface Template",
	shall("P9-6.2-01", "Including the container header alone gives the ECOA types, the operations' types, the handles and the contexts."),
	shall("P9-6.2-02", "A module can call get_last_operation_timestamp, which fills in an ECOA::timestamp."),
	shall("P9-6.2-03", "Whatever its module's type, a Container has the calls for logs, errors, times, resolutions and saving the warm start context."),
	shall("P9-6.2-04", "Every operation and property of a module, and reading and seeking each PINFO, has its public call in the Container.").
		ruled("The order in which they are declared is not judged."),
	shall("P9-6.2-05", "A supervisor's calls are declared for availability first, then for modules, triggers and dynamic triggers.").ruled(cppOrder),
	shall("P9-6.2-06", "A Container is constructed from a pointer to its incomplete struct platform_hook, which it holds in the private member hook."),
	shall("P9-6.2-07", "Only a supervisor's Container has the availability calls, and only a Fault Handler's has recovery_action."),
)

var _ = bindingClause("P9-6.3", "Container Types Template",
	shall("P9-6.3-01", "The handle types, and a supervisor's service_id and reference_id, come with the container types header."),
)

var _ = bindingClause("P9-6.4", "User Module Context Template",
	shall("P9-6.4-01", "The types user_context and warm_start_context of the module's namespace come with the user context header."),
)

var _ = bindingClause("P9-6.5", "Guards",
	shall("P9-6.5-01", "All that a header declares is inside the guard _<NAME>_HPP.").
		ruled("The two ECOA headers may use __<NAME>_HPP__, as their listings do."),
)
