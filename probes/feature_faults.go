package probes

var _ = declare(feature{
	name: "faultHandler", optional: true,
	about:      "a Fault Handler that is a component; a platform may have one of its own instead",
	components: []component{{name: "handler", modules: []module{{name: supervisor, attributes: "isFaultHandler=true"}}}},
})
