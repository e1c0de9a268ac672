package cfamily

import "strings"

func setOf(words string) names {
	set := names{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

const sharedKeywords = `auto break case char const continue default do double else enum extern float for goto if
	inline int long register return short signed sizeof static struct switch typedef union unsigned void volatile while `

var (
	cKeywords = setOf(sharedKeywords + "restrict")
	// Later keywords count too, since a C++98 compiler warns of them and a newer one refuses them.
	cppKeywords = setOf(sharedKeywords + `and and_eq asm bitand bitor bool catch class compl const_cast delete
		dynamic_cast explicit export false friend mutable namespace new not not_eq operator or or_eq private protected
		public reinterpret_cast static_cast template this throw true try typeid typename using virtual wchar_t xor xor_eq
		alignas alignof char8_t char16_t char32_t concept consteval constexpr constinit co_await co_return co_yield
		decltype noexcept nullptr requires static_assert thread_local`)

	reservedMacros = setOf("NULL " + hookSize + " " + support64)
	// reservedGlobals cannot name an outermost C++ namespace: the language or the runtime's header has them.
	reservedGlobals = setOf(`main std size_t ptrdiff_t int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t`)
	// builtinFunctions are words that can name a namespace, though GCC warns that they are functions.
	builtinFunctions = setOf(`abort abs acos asin atan calloc ceil cos cosh exit exp fabs floor fmod free gamma index labs
		log malloc modf nan pow printf puts remainder round scanf sin sinh sqrt tan tanh trunc`)
	// reservedFiles are the headers that the glue includes.
	reservedFiles = setOf("ecoart.h stddef.h stdint.h")
)

// objection says why a name cannot stand alone in the dialect, or gives "".
func (d Dialect) objection(name string) string {
	switch {
	case d.cpp && cppKeywords[name], !d.cpp && cKeywords[name]:
		return "is a keyword of " + d.String()
	case reservedMacros[name], strings.HasPrefix(strings.ToLower(name), "ecoart_"):
		return "is reserved in the " + d.String() + " binding"
	default:
		return ""
	}
}

func isIdentifier(name string) bool {
	return name != "" && name[0] > '9' && name[0] != '_' && !strings.ContainsFunc(name, func(r rune) bool { return !isWordCharacter(r) })
}
