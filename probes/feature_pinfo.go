package probes

const (
	pinfoPublicFolder = "5-Integration/Pinfo/"
	// The capacities leave room even where a platform counts them in bytes.
	pinfoRoomy = "writeAccess=true capacity=512"
	pinfoSmall = "writeAccess=true capacity=16"
)

func pinfoPrivateFolder(component string) string {
	return "4-ComponentImplementations/" + component + "_impl/Pinfo/"
}

var _ = declare(feature{
	name:  "pinfoPrivate",
	about: "private PINFO that is read-only",
	components: []component{{name: "archive", modules: []module{
		{name: "reader", pinfo: []pinfo{{name: "letters", file: "letters.txt"}, {name: "figures", file: "figures.txt"}}},
		{name: "sharer", like: "reader", pinfo: []pinfo{{name: "letters", file: "letters.txt"}, {name: "figures", file: "others.txt"}}},
	}}},
	files: map[string]string{
		pinfoPrivateFolder("archive") + "letters.txt": "abcdefghij",
		pinfoPrivateFolder("archive") + "figures.txt": "01234",
		pinfoPrivateFolder("archive") + "others.txt":  "98765",
	},
})

var _ = declare(feature{
	name:  "pinfoWritable",
	about: "private PINFO that can be written",
	components: []component{
		{name: "ledger", modules: []module{
			{name: "writer", pinfo: []pinfo{{"notes", "notes.txt", pinfoRoomy}}},
			{name: "scribe", like: "writer", pinfo: []pinfo{{"notes", "minutes.txt", pinfoRoomy}}},
			{name: "filler", pinfo: []pinfo{{"tank", "tank.txt", pinfoSmall}}},
		}},
	},
	files: map[string]string{
		pinfoPrivateFolder("ledger") + "notes.txt":   "............",
		pinfoPrivateFolder("ledger") + "minutes.txt": "............",
		pinfoPrivateFolder("ledger") + "tank.txt":    "....",
	},
})

var _ = declare(feature{
	name: "pinfoTwins", partOf: "pinfoWritable",
	about:      "two instances of a component with private PINFO",
	components: []component{{name: "ledgerTwin", like: "ledger"}},
})

var _ = declare(feature{
	name:       "pinfoPublic",
	about:      "public PINFO",
	properties: []property{{"worldAtlas", "ECOA:pinfo_filename", "atlas.txt"}},
	components: []component{
		{
			name:       "gallery",
			properties: []property{{"atlasFile", "ECOA:pinfo_filename", "$worldAtlas"}, {"chartFile", "ECOA:pinfo_filename", "north.txt"}},
			modules: []module{ // the schema wants a PINFO's name to be unique in the whole implementation
				{name: supervisor, pinfo: []pinfo{{name: "globe", file: "$atlasFile"}}},
				{name: "visitor", pinfo: []pinfo{{name: "atlas", file: "$atlasFile"}, {name: "chart", file: "$chartFile"}}},
			},
		},
		{
			name: "galleryTwin", like: "gallery",
			properties: []property{{"atlasFile", "ECOA:pinfo_filename", "$worldAtlas"}, {"chartFile", "ECOA:pinfo_filename", "south.txt"}},
		},
	},
	files: map[string]string{
		pinfoPublicFolder + "atlas.txt": "the world",
		pinfoPublicFolder + "north.txt": "the north",
		pinfoPublicFolder + "south.txt": "the south",
	},
})

var _ = declare(feature{
	name: "pinfoQuoted", partOf: "pinfoPublic",
	about: "a public PINFO file that is named in quotes",
	components: []component{{
		name: "quoter", formerly: "gallery",
		properties: []property{{"chartFile", "ECOA:pinfo_filename", `"north.txt"`}},
		modules:    []module{{name: "visitor", pinfo: []pinfo{{name: "chart", file: "$chartFile"}}}},
	}},
})

var _ = declare(feature{
	name:  "pinfoFolders",
	about: "PINFO files in sub-directories",
	components: []component{{
		name:       "cellar",
		properties: []property{{"openFile", "ECOA:pinfo_filename", "deep/down/cask.txt"}},
		modules:    []module{{name: "reader", pinfo: []pinfo{{name: "open", file: "$openFile"}, {name: "closed", file: "deep/down/cask.txt"}}}},
	}},
	files: map[string]string{
		pinfoPublicFolder + "deep/down/cask.txt":            "public cask",
		pinfoPrivateFolder("cellar") + "deep/down/cask.txt": "private cask",
	},
})

var _ = declare(feature{
	name:       "pinfoCase",
	about:      "a PINFO file named in another case than it has",
	components: []component{{name: "poster", modules: []module{{name: "reader", pinfo: []pinfo{{name: "notice", file: "NOTICE.txt"}}}}}},
	files:      map[string]string{pinfoPrivateFolder("poster") + "Notice.txt": "any case"},
})
