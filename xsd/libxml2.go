//go:build cgo

package xsd

/*
#cgo pkg-config: libxml-2.0
#cgo CFLAGS: -Wno-deprecated-declarations
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <libxml/xmlschemas.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

// The functions are static because a file that exports to C is compiled twice.
extern void xsdReport(uintptr_t, int, int, char *, char *);
extern char *xsdRead(char *, int *);

enum { maxDepth = 300 }; // libxml2 itself stops at 256

// run is the state of one compilation or validation.
typedef struct {
	uintptr_t reports;
	const char *text;
	size_t left;
	xmlSchemaValidCtxtPtr validator;
	int count, current, depth, open[maxDepth]; // elements, numbered from 1 in document order
} run;

// The error is const from 2.12 on, hence the void pointer and the cast.
static void onError(void *data, const void *error) {
	run *r = data;
	const xmlError *e = error;
	if (e->level < XML_ERR_ERROR || !e->message) return;
	int element = r->validator ? r->current : e->line;
	if (r->validator && strstr(e->message, "match found for key-sequence") && e->code == XML_SCHEMAV_CVC_IDC) element = e->line;
	xsdReport(r->reports, e->domain == XML_FROM_SCHEMASV, element, e->file, e->message);
}
#define ON_ERROR ((xmlStructuredErrorFunc)onError)

static void quiet(void *data, const char *format, ...) {}

// The handlers belong to the thread, so each call from Go sets and clears them.
static void capture(run *r) {
	xmlSetStructuredErrorFunc(r, r ? ON_ERROR : NULL);
	xmlSetGenericErrorFunc(NULL, r ? quiet : NULL);
}

// load stands in for all of libxml2's access to files and the network.
static xmlParserInputPtr load(const char *uri, const char *id, xmlParserCtxtPtr parser) {
	int size;
	char *text = uri ? xsdRead((char *)uri, &size) : NULL;
	if (!text) return NULL;
	xmlParserInputBufferPtr buffer = xmlParserInputBufferCreateMem(text, size, XML_CHAR_ENCODING_NONE);
	free(text);
	xmlParserInputPtr input = buffer ? xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE) : NULL;
	if (input) input->filename = (char *)xmlStrdup((const xmlChar *)uri);
	return input;
}

static xmlSchemaPtr compileSchema(const char *uri, uintptr_t reports) {
	run r = {reports};
#ifdef M_MXFAST
	// libxml2 frees a small block for each unique name. Fast bins would visit them all a second time.
	mallopt(M_MXFAST, 0);
#endif
	xmlInitParser();
	xmlSetExternalEntityLoader(load);
	capture(&r);
	xmlSchemaParserCtxtPtr parser = xmlSchemaNewParserCtxt(uri);
	xmlSchemaSetParserStructuredErrors(parser, ON_ERROR, &r);
	xmlSchemaPtr schema = xmlSchemaParse(parser);
	xmlSchemaFreeParserCtxt(parser);
	xmlResetLastError();
	capture(NULL);
	return schema;
}

static void onStart(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
		int namespaceCount, const xmlChar **namespaces, int count, int defaulted, const xmlChar **attributes) {
	run *r = data;
	r->current = r->open[r->depth++ % maxDepth] = ++r->count;
	// Of an element with a dangling reference, libxml2 keeps only the line. Its number says more.
	xmlSchemaValidCtxtGetParserCtxt(r->validator)->input->line = r->count;
}

static void onEnd(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri) {
	run *r = data;
	if (r->depth) r->current = r->open[--r->depth % maxDepth];
}

static void onText(void *data, const xmlChar *text, int size) {
	run *r = data;
	if (r->depth) r->current = r->open[(r->depth - 1) % maxDepth];
}

static int feed(void *data, char *buffer, int size) {
	run *r = data;
	if ((size_t)size > r->left) size = r->left;
	memcpy(buffer, r->text, size);
	r->text += size;
	r->left -= size;
	return size;
}

static int validateText(xmlSchemaPtr schema, _GoString_ text, uintptr_t reports) {
	run r = {reports, _GoStringPtr(text), _GoStringLen(text)};
	xmlSAXHandler sax = {.initialized = XML_SAX2_MAGIC, .startElementNs = onStart, .endElementNs = onEnd,
		.characters = onText, .ignorableWhitespace = onText, .cdataBlock = onText};
	int result = -1;
	capture(&r);
	if ((r.validator = xmlSchemaNewValidCtxt(schema))) {
		xmlSchemaSetValidStructuredErrors(r.validator, ON_ERROR, &r);
		xmlParserInputBufferPtr input = xmlParserInputBufferCreateIO(feed, NULL, &r, XML_CHAR_ENCODING_NONE);
		result = xmlSchemaValidateStream(r.validator, input, XML_CHAR_ENCODING_NONE, &sax, &r);
		xmlSchemaFreeValidCtxt(r.validator);
	}
	xmlResetLastError();
	capture(NULL);
	return result;
}
*/
import "C"

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"runtime/cgo"
	"strings"
	"sync"
	"unsafe"
)

// Available tells whether this build can validate. It cannot without cgo.
const Available = true

// compiling is the one compilation under way: libxml2 has a single loader for the process.
var compiling struct {
	sync.Mutex
	files  fs.FS
	unread error
}

type schema struct{ compiled C.xmlSchemaPtr }

// compile reads a schema, and all that it imports, from files alone.
func compile(files fs.FS, name string) (*schema, error) {
	compiling.Lock()
	defer compiling.Unlock()
	compiling.files, compiling.unread = files, nil
	defer func() { compiling.files = nil }()
	uri := C.CString(schemaBase + name)
	defer C.free(unsafe.Pointer(uri))
	var reports []report
	handle := cgo.NewHandle(&reports)
	defer handle.Delete()
	if compiled := C.compileSchema(uri, C.uintptr_t(handle)); compiled != nil {
		return &schema{compiled}, nil
	}
	switch {
	case compiling.unread != nil:
		return nil, compiling.unread
	case len(reports) > 0:
		return nil, fmt.Errorf("%s:%d: %s", reports[0].file, reports[0].element, reports[0].message)
	}
	return nil, errors.New("libxml2 gave no reason")
}

// validate streams UTF-8 text, which starts at its root element, through the schema.
func (s *schema) validate(text string) ([]report, error) {
	var reports []report
	handle := cgo.NewHandle(&reports)
	defer handle.Delete()
	if code := C.validateText(s.compiled, text, C.uintptr_t(handle)); code != 0 && len(reports) == 0 {
		return nil, fmt.Errorf("libxml2 failed with code %d and gave no reason", code)
	}
	return reports, nil
}

func (s *schema) free() { C.xmlSchemaFree(s.compiled) }

//export xsdReport
func xsdReport(handle C.uintptr_t, validity, element C.int, file, message *C.char) {
	if reports, ok := cgo.Handle(handle).Value().(*[]report); ok {
		*reports = append(*reports, report{validity != 0, int(element), C.GoString(file), strings.TrimSpace(C.GoString(message))})
	}
}

//export xsdRead
func xsdRead(uri *C.char, size *C.int) *C.char {
	if compiling.files == nil {
		return nil
	}
	name, inside := strings.CutPrefix(C.GoString(uri), schemaBase)
	if !inside {
		compiling.unread = fmt.Errorf("it needs %s, which is outside its folder and is not read", name)
		return nil
	}
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	text, err := fs.ReadFile(compiling.files, name)
	if err != nil {
		compiling.unread = err
		return nil
	}
	*size = C.int(len(text))
	return (*C.char)(C.CBytes(text))
}
