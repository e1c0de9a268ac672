//go:build cgo

package blocks

/*
#cgo pkg-config: libxml-2.0
#cgo CFLAGS: -Wno-deprecated-declarations
#include <stdlib.h>
#include <string.h>
#include <libxml/xmlmemory.h>

static long live;
static long add(long n) { return __atomic_add_fetch(&live, n, __ATOMIC_RELAXED); }
static void release(void *p) { if (p) add(-1); free(p); }
static void *take(size_t n) { add(1); return malloc(n); }
static void *resize(void *p, size_t n) { if (!p) add(1); return realloc(p, n); }
static char *duplicate(const char *s) { add(1); return strdup(s); }
static void count(void) { xmlMemSetup(release, take, resize, duplicate); }
*/
import "C"

func init() { C.count() }

// Live gives the number of blocks taken and not yet freed.
func Live() int { return int(C.add(0)) }
