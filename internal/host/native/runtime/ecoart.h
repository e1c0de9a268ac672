/* The native side of the reference platform: framing and nothing else. Every rule is the Go side's. */
#ifndef ECOART_H
#define ECOART_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A channel joins one thread to the platform. A frame is a head, then a payload in ELI serialization.
 * Subjects are positions in the XML: among a module type's operations, properties or PINFO, an
 * implementation's instances (modules, triggers, dynamic triggers), a component type's services or references. */
typedef struct ecoart_channel ecoart_channel;
typedef struct {
  uint32_t kind, subject, a, b, seconds, nanoseconds;
} ecoart_head;

/* Entry points, from the platform. "stamp" is seconds and nanoseconds. */
enum {
  ECOART_LIFECYCLE = 1,          /* subject: 0 INITIALIZE, 1 START, 2 STOP, 3 SHUTDOWN, 4 REINITIALIZE;
                                    for 0 and 4, a bytes of warm start context (none: zeroed) */
  ECOART_EVENT = 2,              /* operation; stamp; inputs */
  ECOART_REQUEST = 3,            /* operation; a: ID; stamp; inputs */
  ECOART_RESPONSE = 4,           /* operation; a: ID; b: status; stamp; outputs */
  ECOART_UPDATED = 5,            /* operation; a: access, 0 if none; b: status; stamp; the data, always */
  ECOART_LIFECYCLE_CHANGED = 6,  /* instance; a: previous state; b: new state */
  ECOART_AVAILABILITY = 7,       /* reference; a: available */
  ECOART_PROVIDER = 8,           /* reference */
  ECOART_MODULE_ERROR = 9,       /* instance; a: module_error_type */
  ECOART_FAULT = 10              /* subject: error ID; a: asset ID; b: asset type; stamp; uint32 error type */
};

/* Container calls. Each reply has the status in b; what else it has follows the arrow. */
enum {
  ECOART_SEND = 32,              /* operation; inputs */
  ECOART_REQUEST_SYNC = 33,      /* operation; inputs -> outputs if OK */
  ECOART_REQUEST_ASYNC = 34,     /* operation; inputs -> a: ID */
  ECOART_RESPOND = 35,           /* operation; a: ID; outputs */
  ECOART_GET_READ = 36,          /* operation -> a: access, 0 if none; stamp; the data if there is an access */
  ECOART_RELEASE_READ = 37,      /* operation; a: access */
  ECOART_GET_WRITE = 38,         /* as ECOART_GET_READ */
  ECOART_CANCEL_WRITE = 39,      /* operation; a: access */
  ECOART_PUBLISH_WRITE = 40,     /* operation; a: access; the data, or nothing if there is no such copy */
  ECOART_COMMAND = 41,           /* instance; a: as the subject of ECOART_LIFECYCLE */
  ECOART_STATE = 42,             /* instance -> a: state */
  ECOART_SET_AVAILABILITY = 43,  /* service, valid or not; a: available */
  ECOART_GET_AVAILABILITY = 44,  /* reference, valid or not -> a: available */
  ECOART_PROPERTY = 45,          /* property -> its value */
  ECOART_LOG = 46,               /* subject: 0 trace ... 3 warning, 4 error, 5 fatal; up to 256 characters */
  ECOART_TIME = 47,              /* subject: 0 local, 1 UTC, 2 system -> stamp */
  ECOART_RESOLUTION = 48,        /* as ECOART_TIME */
  ECOART_READ_PINFO = 49,        /* PINFO; a: size; b: 1 for a null buffer -> a: count; those bytes */
  ECOART_WRITE_PINFO = 50,       /* PINFO; b: 1 for a null buffer; the bytes */
  ECOART_SEEK_PINFO = 51,        /* PINFO; a: offset; b: whence -> a: position */
  ECOART_SAVE_WARM = 52,         /* the bytes of the warm start context */
  ECOART_RECOVERY = 53,          /* subject: asset ID; a: action; b: asset type */
  ECOART_EXTERNAL = 54           /* on the external channel: two texts, each a uint32 length and its characters
                                    (component implementation, operation), then the inputs */
};

/* Each module implementation M has a generated function "void ecoart_serve_M(ecoart_channel *)" with C linkage.
 * It runs on a thread of its own, with a 64 MiB stack, for one life of one instance: the first entry point is
 * INITIALIZE or REINITIALIZE, and no second one follows. It makes a zeroed context, loops on ecoart_next, then
 * frees the context. */

/* Tells the platform that the last entry point has returned, and waits for the next. Gives 0 when none will come. */
int ecoart_next(ecoart_channel *channel, ecoart_head *head);

/* Sends head with what has been put since the last call, and replaces it with the reply's head. The reply's
 * payload replaces the entry point's, so an entry point's parameters are read before it is called. */
void ecoart_call(ecoart_channel *channel, ecoart_head *head);

/* Shows the runtime the live warm start context, once it is in place. What an entry point leaves there reaches
 * the instance's next life, saved or not. */
void ecoart_watch_warm(ecoart_channel *channel, const void *context, size_t size);

/* Big endian. A get past the end of the payload gives zeroes. */
void ecoart_put8(ecoart_channel *channel, uint8_t value);
void ecoart_put16(ecoart_channel *channel, uint16_t value);
void ecoart_put32(ecoart_channel *channel, uint32_t value);
void ecoart_put64(ecoart_channel *channel, uint64_t value);
void ecoart_put_float(ecoart_channel *channel, float value);
void ecoart_put_double(ecoart_channel *channel, double value);
void ecoart_put_bytes(ecoart_channel *channel, const void *bytes, size_t size);
uint8_t ecoart_get8(ecoart_channel *channel);
uint16_t ecoart_get16(ecoart_channel *channel);
uint32_t ecoart_get32(ecoart_channel *channel);
uint64_t ecoart_get64(ecoart_channel *channel);
float ecoart_get_float(ecoart_channel *channel);
double ecoart_get_double(ecoart_channel *channel);
void ecoart_get_bytes(ecoart_channel *channel, void *bytes, size_t size);

/* The module's copies of versioned data, by access. A handle's hook holds the access, never a pointer, so a
 * stale handle finds nothing. New copies are zeroed; those left when the life ends are freed. */
void *ecoart_copy_new(ecoart_channel *channel, uint32_t access, size_t size);
void *ecoart_copy_find(ecoart_channel *channel, uint32_t access);
void ecoart_copy_free(ecoart_channel *channel, uint32_t access);

/* The channel for external calls, which any thread may lock. */
ecoart_channel *ecoart_external_lock(void);
void ecoart_external_unlock(void);

/* Ends the protection domain for an error that the language caught, such as an unhandled exception. */
void ecoart_crash(ecoart_channel *channel, uint32_t error_type, const char *cause);

#ifdef __cplusplus
}
#endif

#endif
