package catalog

var _ = bindingClause("P9-12.1.1", "Versioned Data Handles",
	shall("P9-12.1.1-01", "The struct <operation>_handle holds the pointer data, then timestamp, then the 32 bytes of platform_hook."),
	shall("P9-12.1.1-02", "Where there is a handle, ECOA_VERSIONED_DATA_HANDLE_PRIVATE_SIZE is a macro for 32."),
)

var _ = bindingClause("P9-12.1.2", "Service ID Enumeration",
	shall("P9-12.1.2-01", "A supervisor's struct service_id numbers its component's services from 0 in their order, on uint32."),
	shall("P9-12.1.2-02", "The modules of a component with no service have no service_id."),
)

var _ = bindingClause("P9-12.1.3", "Reference ID Enumeration",
	shall("P9-12.1.3-01", "A supervisor's struct reference_id numbers its component's references from 0 in their order, on uint32."),
	shall("P9-12.1.3-02", "The modules of a component with no reference have no reference_id."),
)
