package catalog

var _ = clause("P4-11.2", "Properties",
	shall("P4-11.2-01", "A module instance gives each property either a literal of its type or the name of a component property.").of(Project),
	shall("P4-11.2-03", "No module instance takes a value straight from a property of the assembly.").of(Project),
	shall("P4-11.2-04", "The value of an assembly property reaches a module by way of the component property that refers to it."),
)

var _ = clause("P4-11.2.1", "Get_Value",
	shall("P4-11.2.1-01", "The container interface has a get_<property>_value call for each property, with one output of that property's type.").of(Binding).
		ruled("The call is named after the module type's property, as in 11.2.3, although the bindings mention the component definition."),
	shall("P4-11.2.1-02", "Get_Value answers with the value set for the module instance and component instance that call it."),
)

var _ = clause("P4-11.2.2", "Expressing Property Values",
	shall("P4-11.2.2-01", "The text for a basic or simple type is an integer in base 10 or 16, a real number, true or false.").of(Project),
	shall("P4-11.2.2-02", "A module reads a property written true as 1, and one written false as 0."),
	shall("P4-11.2.2-03", "The text for an enum is one of its labels, with the same capitals.").of(Project),
	shall("P4-11.2.2-04", "The text for a record gives its fields by their exact names, between braces and separated by commas.").of(Project),
	shall("P4-11.2.2-05", "The text for a variant record gives select first, and no member that this selector leaves out.").of(Project),
	shall("P4-11.2.2-06", "The text for a fixed array yields neither more nor fewer elements than maxNumber.").of(Project),
	shall("P4-11.2.2-07", "The text for a variable array is between square brackets, and yields at most maxNumber elements.").of(Project).
		ruled("An empty array is legal, although 9.3.7 calls sizes positive."),
	shall("P4-11.2.2-08", "Only an array of char8 is given as a string, which is in double quotes and has a backslash before each quote inside.").of(Project),
	shall("P4-11.2.2-09", "A module reads a string as one ASCII code for each character between the quotes, and nothing more."),
	shall("P4-11.2.2-10", "An element written after #N: stands N times in the array, be it a number, a record or another array."),
	shall("P4-11.2.2-11", "An element written after #*: takes every place that is left up to maxNumber."),
	shall("P4-11.2.2-12", "A value of the form %library:NAME% names an existing constant, and stands for an integer or a real number.").of(Project).
		ruled("The name has a percent sign at both ends."),
	shall("P4-11.2.2-13", "A module reads a char8 written in hexadecimal as the character with that code."),
	shall("P4-11.2.2-14", "A module instance writes a reference to a component property as $name.").of(Project),
	shall("P4-11.2.2-15", "A component instance writes a reference to an assembly property as source=\"$name\".").of(Project),
	shall("P4-11.2.2-16", "A module reads decimal, hexadecimal, negative and real numbers as they are written."),
	shall("P4-11.2.2-17", "A module reads an enum label as the number that the type gives it."),
	shall("P4-11.2.2-18", "A module finds each value of a record in the field that it was written for, nested records included."),
	shall("P4-11.2.2-19", "A module reads a variant record with the selector written as select, and the member that goes with it."),
	shall("P4-11.2.2-20", "A module reads a fixed array with its elements in the order written."),
	shall("P4-11.2.2-21", "A module reads a variable array with just the elements written, from none up to maxNumber."),
	shall("P4-11.2.2-22", "A quote with a backslash before it is one character of a string.").
		ruled("The example for seven elements is read as five letters between two escaped quotes."),
	shall("P4-11.2.2-23", "A module reads a reference to a library constant as that constant's value."),
	shall("P4-11.2.2-24", "Where the platform has 64-bit integers, a module reads them without loss."),
)

var _ = clause("P4-11.2.3", "Example of Defining and Using Properties",
	shall("P4-11.2.3-01", "Two instances of a module type agree on a property that both take from the component, and differ in one that each sets itself."),
)
