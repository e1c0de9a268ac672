package part9

import "ecoaconf/specs/internal/witness"

var _ = spec("P9-8.1-01 P4-8-03", "a Module's warm start context is a public member", func(t *witness.T) {
	c := including()
	for _, u := range samples(t, unit.moduleHeader) {
		c.include(u.moduleHeader())
		c.state("%s %s::*witness = &%[2]s::warm_start;", u.scoped("warm_start_context"), u.scoped(module))
	}
	c.compile(t, "a public member warm_start_context warm_start")
})

var _ = spec("P9-8.1-02 P4-8-03", "a Module's user context is a private member", func(t *witness.T) {
	u := richest(t, unit.moduleHeader)
	requirePrivate(t, u.moduleHeader(), u.scoped(module), "user", u.scoped("user_context"))
})

var _ = spec("P9-8.1-02", "a Module's Container is a private member", func(t *witness.T) {
	u := richest(t, unit.moduleHeader)
	requirePrivate(t, u.moduleHeader(), u.scoped(module), "container", u.scoped(container)+"*")
})

// requirePrivate finds a member through an explicit instantiation, to which access rules do not apply.
func requirePrivate(t *witness.T, header, class, name, of string) {
	exists, reaches := including(header), including(header)
	exists.declare("template <%s %s::*> struct witness_member {};", of, class)
	exists.declare("template struct witness_member<&%s::%s>;", class, name)
	exists.compile(t, "a member "+of+" "+name)
	reaches.state("(void) &%s::%s;", class, name)
	t.Refuses(class+"::"+name+" to be private", reaches.program(), exists.program())
}
