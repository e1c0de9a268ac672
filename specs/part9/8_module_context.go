package part9

import (
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P9-8.1",
	Requirement("P9-8.1-01 P4-8-03", "a Module's warm start context is a public member", func(t *CPP) {
		t.Expect(t.EverySample(Module.Header, func(c *Claims, m Module) {
			c.State("%s %s::*witness = &%[2]s::warm_start;", m.Scoped("warm_start_context"), m.Scoped("Module"))
		})).To(Compile("a public member warm_start_context warm_start"))
	}),
	Requirement("P9-8.1-02 P4-8-03", "a Module's user context is a private member", func(t *CPP) {
		m := t.Richest(Module.Header)
		isPrivate(t, m.Header(), m.Scoped("Module"), "user", m.Scoped("user_context"))
	}),
	Requirement("P9-8.1-02", "a Module's Container is a private member", func(t *CPP) {
		m := t.Richest(Module.Header)
		isPrivate(t, m.Header(), m.Scoped("Module"), "container", m.Scoped("Container")+"*")
	}),
)

// isPrivate finds a member through an explicit instantiation, to which access rules do not apply.
func isPrivate(t *CPP, header, class, name, of string) {
	exists, reaches := Including(header), Including(header)
	exists.Declare("template <%s %s::*> struct witness_member {};", of, class)
	exists.Declare("template struct witness_member<&%s::%s>;", class, name)
	t.Expect(exists).To(Compile("a member " + of + " " + name))
	reaches.State("(void) &%s::%s;", class, name)
	t.Expect(reaches.Program()).To(BeRefused(class+"::"+name+" to be private", exists.Program()))
}
