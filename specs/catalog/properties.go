package catalog

var _ = in("P3-7.9",
	shall("01", "Each property that a component instance sets is one that its component definition declares.").of(Project),
	shall("02", "A module instance sets the properties that its module type declares, and no others.").of(Project),
	shall("03", "Every reading of a property gives the same value, also after the module is initialized again."),
	shall("04", "A module property that stands for a component property names one that the component definition has.").of(Project),
)

var _ = in("P4-11.2",
	shall("01", "A module instance gives each property either a literal of its type or the name of a component property.").of(Project),
	shall("03", "No module instance takes a value straight from a property of the assembly.").of(Project),
	shall("04", "The value of an assembly property reaches a module by way of the component property that refers to it."),
)

var _ = in("P4-11.2.1",
	shall("01", "The container interface has a get_<property>_value call for each property, with one output of that property's type.").of(Binding).
		ruled("The call is named after the module type's property, as in 11.2.3, although the bindings mention the component definition."),
	shall("02", "Get_Value answers with the value set for the module instance and component instance that call it."),
)

var _ = in("P4-11.2.2",
	shall("01", "The text for a basic or simple type is an integer in base 10 or 16, a real number, true or false.").of(Project),
	shall("02", "A module reads a property written true as 1, and one written false as 0."),
	shall("03", "The text for an enum is one of its labels, with the same capitals.").of(Project),
	shall("04", "The text for a record gives its fields by their exact names, between braces and separated by commas.").of(Project),
	shall("05", "The text for a variant record gives select first, and no member that this selector leaves out.").of(Project),
	shall("06", "The text for a fixed array yields neither more nor fewer elements than maxNumber.").of(Project),
	shall("07", "The text for a variable array is between square brackets, and yields at most maxNumber elements.").of(Project).
		ruled("An empty array is legal, although 9.3.7 calls sizes positive."),
	shall("08", "Only an array of char8 is given as a string, which is in double quotes and has a backslash before each quote inside.").of(Project),
	shall("09", "A module reads a string as one ASCII code for each character between the quotes, and nothing more."),
	shall("10", "An element written after #N: stands N times in the array, be it a number, a record or another array."),
	shall("11", "An element written after #*: takes every place that is left up to maxNumber."),
	shall("12", "A value of the form %library:NAME% names an existing constant, and stands for an integer or a real number.").of(Project).
		ruled("The name has a percent sign at both ends."),
	shall("13", "A module reads a char8 written in hexadecimal as the character with that code."),
	shall("14", "A module instance writes a reference to a component property as $name.").of(Project),
	shall("15", "A component instance writes a reference to an assembly property as source=\"$name\".").of(Project),
	shall("16", "A module reads decimal, hexadecimal, negative and real numbers as they are written."),
	shall("17", "A module reads an enum label as the number that the type gives it."),
	shall("18", "A module finds each value of a record in the field that it was written for, nested records included."),
	shall("19", "A module reads a variant record with the selector written as select, and the member that goes with it."),
	shall("20", "A module reads a fixed array with its elements in the order written."),
	shall("21", "A module reads a variable array with just the elements written, from none up to maxNumber."),
	shall("22", "A quote with a backslash before it is one character of a string.").
		ruled("The example for seven elements is read as five letters between two escaped quotes."),
	shall("23", "A module reads a reference to a library constant as that constant's value."),
	shall("24", "Where the platform has 64-bit integers, a module reads them without loss."),
)

var _ = in("P4-11.2.3",
	shall("01", "Two instances of a module type agree on a property that both take from the component, and differ in one that each sets itself."),
)
