/* The interpreter behind every probe: it expects nothing, and journals everything. This file is both C99
 * and C++98, and the same in every module. It is part of a module's body, which includes it once, after
 * defining these:
 *   probe_roles    a letter for each operation: q for a request received, r and w for data read and written
 *   PROBE_PINFO    the number of PINFO
 *   PROBE_USES_... 1 for each group of calls that its feature is about, else 0
 *   probe_operate  makes the container call for an instruction on an operation
 *   probe_use      the same for an instruction on any other subject that the XML declares
 * Both functions give 0 for an instruction that does not suit the module. */

/* Define this as the toolset's name for the call, if it has another. */
#if !defined(PROBE_SAVE_WARM_CALL)
#if defined(__cplusplus)
#define PROBE_SAVE_WARM_CALL save_warm_start_context
#else
#define PROBE_SAVE_WARM_CALL save_non_volatile_context
#endif
#endif
#define PROBE_CALL_EXPANDED(name) PROBE_CALL(name)

#define PROBE_OPERATIONS (sizeof probe_roles - 1)

static probe_instant probe_now(probe_self *p) {
  PROBE_ECOA(global_time) time = {0, 0};
  probe_instant now;
  PROBE_CALL(get_absolute_system_time)(PROBE_AND PROBE_REF(time)); /* an unsynchronised clock still gives a time */
  now.seconds = time.seconds;
  now.nanoseconds = time.nanoseconds;
  return now;
}

static void probe_begin(probe_self *p, probe_entry *e, probe_word kind, probe_word subject) {
  memset(e, 0, sizeof *e);
  e->kind = kind;
  e->subject = subject;
  e->at = e->end = probe_now(p);
}

static void probe_record(probe_self *p, const probe_entry *e) {
  probe_state *s = &p->user->state;
  probe_word *w = p->user->journal.data;
  probe_word count = probe_min(e->count, PROBE_MAX_VALUES);
  w[0] = ++s->number;
  w[1] = 0;
  w[2] = e->kind;
  w[3] = e->subject;
  w[4] = e->status;
  w[5] = e->id;
  w[6] = e->at.seconds;
  w[7] = e->at.nanoseconds;
  w[8] = e->end.seconds;
  w[9] = e->end.nanoseconds;
  w[10] = e->stamp.seconds;
  w[11] = e->stamp.nanoseconds;
  w[12] = e->count;
  w[13] = e->checksum;
  memcpy(w + PROBE_HEAD_WORDS, e->values, count * sizeof *w);
  p->user->journal.current_size = PROBE_HEAD_WORDS + count;
  if (s->kept_count < PROBE_FIRST_ENTRIES) {
    probe_kept *kept = &s->kept[s->kept_count++];
    kept->count = PROBE_HEAD_WORDS + probe_min(count, PROBE_FIRST_VALUES);
    memcpy(kept->words, w, kept->count * sizeof *w);
    kept->words[1] = 1;
  }
  PROBE_CALL(journal__send)(PROBE_AND PROBE_REF(p->user->journal));
}

static void probe_replay(probe_self *p) {
  probe_word i;
  for (i = 0; i < p->user->state.kept_count; i++) {
    const probe_kept *kept = &p->user->state.kept[i];
    p->user->journal.current_size = kept->count;
    memcpy(p->user->journal.data, kept->words, sizeof kept->words);
    PROBE_CALL(journal__send)(PROBE_AND PROBE_REF(p->user->journal));
  }
}

static void probe_contexts(probe_self *p, probe_entry *e) {
  int i;
  probe_put(e, p->user->state.context);
  for (i = 0; i < PROBE_WARM_WORDS; i++) {
    probe_put(e, p->warm->words[i]);
  }
}

#if PROBE_USES_SAVE_WARM
#define PROBE_OPENING_KEY 0x4B454550u

/* Exchanges the instructions for the next INITIALIZE or REINITIALIZE, and puts those that it replaces in the
 * entry. The platform may take either the live or the saved context, so both get the change. */
static void probe_keep(probe_self *p, const probe_word *words, probe_word count, probe_entry *e) {
  probe_opening *opening = &p->warm->opening;
  probe_word i, old = opening->key == PROBE_OPENING_KEY ? probe_min(opening->count, PROBE_MAX_HOOK_WORDS) : 0;
  for (i = 0; i < old; i++) {
    probe_put(e, opening->body[i]);
  }
  if (old + count > 0) {
    opening->key = PROBE_OPENING_KEY;
    opening->count = count;
    for (i = 0; i < count; i++) {
      opening->body[i] = words[i];
    }
    PROBE_CALL_EXPANDED(PROBE_SAVE_WARM_CALL)(PROBE_ALONE);
  }
}
#endif

/* Moves the kept instructions, if there are any, to the values of an entry. */
static void probe_take_kept(probe_self *p, probe_entry *e) {
  memset(e, 0, sizeof *e);
#if PROBE_USES_SAVE_WARM
  probe_keep(p, 0, 0, e);
#else
  (void)p;
#endif
}

/* Runs an instruction on versioned data. It keeps track of the open slots, so as never to touch a copy
 * that the platform has taken back. */
static int probe_access(probe_self *p, probe_instruction *in, probe_entry *e) {
  char role = probe_roles[in->subject];
  unsigned char *slot = in->a < PROBE_SLOTS ? &p->user->operations[in->subject].slots[in->a] : 0;
  int on_copy = in->kind == PROBE_PEEK || in->kind == PROBE_POKE;
  if (role != 'r' && role != 'w') {
    return 0;
  }
  if (on_copy && (!slot || *slot != PROBE_OPEN)) {
    e->status = PROBE_INVALID_HANDLE;
    return 1;
  }
  if ((!slot && !PROBE_NULL_HANDLES) || !probe_operate(p, in, e)) {
    return 0;
  }
  if (!slot || on_copy) {
    return 1;
  }
  if (in->kind == PROBE_GET_READ || in->kind == PROBE_GET_WRITE) {
    *slot = e->id && (e->status == PROBE_OK || e->status == PROBE_DATA_NOT_INITIALIZED) ? PROBE_OPEN : PROBE_CLOSED;
  } else {
    *slot = *slot == PROBE_OPEN && e->status != PROBE_OK ? PROBE_DOUBTFUL : PROBE_CLOSED;
  }
  return 1;
}

/* Drops hooks, kept instructions and deferrals, and ends every data access. */
static void probe_reset(probe_self *p) {
  probe_instruction in = {0, 0, 0, 0, 0, 0, 0};
  probe_entry unused;
  probe_take_kept(p, &unused);
  for (in.subject = 0; in.subject < PROBE_OPERATIONS; in.subject++) {
    in.kind = probe_roles[in.subject] == 'r' ? PROBE_RELEASE_READ : PROBE_CANCEL_WRITE;
    for (in.a = 0; in.a < PROBE_SLOTS; in.a++) {
      if (p->user->operations[in.subject].slots[in.a] != PROBE_CLOSED) {
        probe_operate(p, &in, &unused);
      }
    }
  }
  p->user->state.hook_count = 0;
  memset(p->user->operations, 0, sizeof p->user->operations);
  memset(&p->user->handles, 0, sizeof p->user->handles);
}

static int probe_add_hook(probe_state *s, const probe_instruction *in) {
  probe_hook *hook;
  if (s->hook_count == PROBE_MAX_HOOKS || in->count > PROBE_MAX_HOOK_WORDS) {
    return 0;
  }
  hook = &s->hooks[s->hook_count++];
  hook->kind = in->a;
  hook->subject = in->subject;
  hook->times = in->b;
  hook->count = in->count;
  memcpy(hook->body, in->values, in->count * sizeof *in->values);
  return 1;
}

/* A text that is too long for the log type keeps its size, to test truncation. */
static int probe_log(probe_self *p, const probe_instruction *in) {
  PROBE_ECOA(log) *text = &p->user->scratch.text;
  probe_word i;
  memset(text, 0, sizeof *text);
  text->current_size = in->count;
  for (i = 0; i < in->count && i < sizeof text->data; i++) {
    text->data[i] = (PROBE_ECOA(char8))in->values[i];
  }
  switch (in->subject) {
#if PROBE_USES_LOGGING
  case 0: PROBE_CALL(log_trace)(PROBE_AND *text); return 1;
  case 1: PROBE_CALL(log_debug)(PROBE_AND *text); return 1;
  case 2: PROBE_CALL(log_info)(PROBE_AND *text); return 1;
  case 3: PROBE_CALL(log_warning)(PROBE_AND *text); return 1;
#endif
  case 4: PROBE_CALL(raise_error)(PROBE_AND *text); return 1;
  case 5: PROBE_CALL(raise_fatal_error)(PROBE_AND *text); return 1;
  default: return 0;
  }
}

static int probe_time(probe_self *p, probe_word clock, probe_entry *e) {
  PROBE_ECOA(global_time) global = {0, 0};
  switch (clock) {
#if PROBE_USES_LOCAL_TIME
  case 0: {
    PROBE_ECOA(hr_time) local = {0, 0};
    PROBE_CALL(get_relative_local_time)(PROBE_AND PROBE_REF(local));
    PROBE_STAMP(e, local);
    return 1;
  }
#endif
  case 1: e->status = PROBE_CALL(get_UTC_time)(PROBE_AND PROBE_REF(global)); break;
  case 2: e->status = PROBE_CALL(get_absolute_system_time)(PROBE_AND PROBE_REF(global)); break;
  default: return 0;
  }
  PROBE_STAMP(e, global);
  return 1;
}

#if PROBE_USES_RESOLUTION
static int probe_resolution(probe_self *p, probe_word clock, probe_entry *e) {
  PROBE_ECOA(duration) resolution = {0, 0};
  switch (clock) {
  case 0: PROBE_CALL(get_relative_local_time_resolution)(PROBE_AND PROBE_REF(resolution)); break;
  case 1: PROBE_CALL(get_UTC_time_resolution)(PROBE_AND PROBE_REF(resolution)); break;
  case 2: PROBE_CALL(get_absolute_system_time_resolution)(PROBE_AND PROBE_REF(resolution)); break;
  default: return 0;
  }
  PROBE_STAMP(e, resolution);
  return 1;
}
#endif

static int probe_transfer(probe_self *p, probe_instruction *in, probe_entry *e) {
  probe_word i;
  if (in->a > PROBE_MAX_BUFFER || !probe_use(p, in, e)) {
    return 0;
  }
  if (e->status != PROBE_OK) {
    e->id = 0;
  }
  for (i = 0; in->b == 0 && i < probe_min(e->id, in->a); i++) {
    probe_put(e, p->user->scratch.buffer[i]);
  }
  return 1;
}

static int probe_perform(probe_self *p, probe_instruction *in, probe_entry *e) {
  probe_state *s = &p->user->state;
  probe_word word = 0;
  switch (in->kind) {
  case PROBE_MARK: e->id = in->a; return 1;
  case PROBE_HOLD: e->status = PROBE_CALL(gate__request_sync)(PROBE_AND s->number, PROBE_REF(word)); return 1;
  case PROBE_REPLAY: probe_replay(p); return 1;
  case PROBE_RESPOND: e->id = in->b ? s->request_id : in->a; return probe_operate(p, in, e);
  case PROBE_SEND:
  case PROBE_REQUEST_SYNC:
  case PROBE_REQUEST_ASYNC: return probe_operate(p, in, e);
  case PROBE_DEFER:
    if (in->subject >= PROBE_OPERATIONS || probe_roles[in->subject] != 'q') {
      return 0;
    }
    p->user->operations[in->subject].deferred = in->a != 0;
    return 1;
  case PROBE_GET_READ:
  case PROBE_RELEASE_READ:
  case PROBE_GET_WRITE:
  case PROBE_CANCEL_WRITE:
  case PROBE_PUBLISH_WRITE:
  case PROBE_PEEK:
  case PROBE_POKE: return in->subject < PROBE_OPERATIONS && probe_access(p, in, e);
  case PROBE_LOG: return probe_log(p, in);
  case PROBE_TIME: return probe_time(p, in->subject, e);
#if PROBE_USES_RESOLUTION
  case PROBE_RESOLUTION: return probe_resolution(p, in->subject, e);
#endif
  case PROBE_READ_PINFO:
  case PROBE_WRITE_PINFO: return probe_transfer(p, in, e);
  case PROBE_SET_CONTEXT: s->context = in->a; return 1;
  case PROBE_SET_WARM:
    for (word = 0; word < PROBE_WARM_WORDS; word++) {
      p->warm->words[word] = in->a;
    }
    return 1;
#if PROBE_USES_SAVE_WARM
  case PROBE_SAVE_WARM: PROBE_CALL_EXPANDED(PROBE_SAVE_WARM_CALL)(PROBE_ALONE); return 1;
  case PROBE_KEEP:
    if (in->count > PROBE_MAX_HOOK_WORDS) {
      return 0;
    }
    probe_keep(p, in->values, in->count, e);
    return 1;
#endif
  case PROBE_CONTEXTS: probe_contexts(p, e); return 1;
  default: return probe_use(p, in, e);
  }
}

/* Runs one instruction and journals it. Gives 0 for one that makes no sense in this module. */
static int probe_step(probe_self *p, probe_instruction *in) {
  probe_entry e;
  if (in->kind == PROBE_RESET) {
    probe_reset(p);
    return 1;
  }
  if (in->kind == PROBE_ON) {
    return probe_add_hook(&p->user->state, in);
  }
  probe_begin(p, &e, in->kind, in->subject);
  if (!probe_perform(p, in, &e)) {
    return 0;
  }
  e.end = probe_now(p);
  probe_record(p, &e);
  return 1;
}

static void probe_reject(probe_self *p, probe_word kind) {
  probe_entry e;
  memset(&e, 0, sizeof e);
  e.kind = PROBE_REJECTED;
  e.subject = kind;
  probe_record(p, &e);
}

static void probe_run(probe_self *p, const probe_word *words, probe_word count) {
  while (count > 0) {
    probe_instruction in;
    if (count < 5 || words[4] > count - 5) {
      probe_reject(p, 0);
      return;
    }
    in.kind = words[0];
    in.subject = words[1];
    in.a = words[2];
    in.b = words[3];
    in.count = words[4];
    in.values = words + 5;
    in.taken = 0;
    if (!probe_step(p, &in)) {
      probe_reject(p, in.kind);
      return;
    }
    words += 5 + in.count;
    count -= 5 + in.count;
  }
}

/* Runs the first hook that waits for an entry point. It runs from a copy, since it may change the hooks. */
static void probe_run_hook(probe_self *p, const probe_entry *e) {
  probe_state *s = &p->user->state;
  probe_word i;
  for (i = 0; i < s->hook_count; i++) {
    if (s->hooks[i].kind == e->kind && (s->hooks[i].subject == e->subject || s->hooks[i].subject == PROBE_NONE)) {
      probe_hook hook = s->hooks[i];
      if (hook.times == 1) {
        for (s->hook_count--; i < s->hook_count; i++) {
          s->hooks[i] = s->hooks[i + 1];
        }
      } else if (hook.times > 1) {
        s->hooks[i].times--;
      }
      probe_run(p, hook.body, hook.count);
      return;
    }
  }
}

/* Journals an entry point, runs its hook, and answers it if it is a request. */
static void probe_finish(probe_self *p, const probe_entry *e) {
  if (e->kind == PROBE_REQUEST) {
    p->user->state.request_id = e->id;
  }
  probe_record(p, e);
  probe_run_hook(p, e);
  if (e->kind == PROBE_REQUEST && !p->user->operations[e->subject].deferred) {
    probe_instruction in = {PROBE_RESPOND, 0, 0, 0, 0, 0, 0};
    in.subject = e->subject;
    in.a = e->id;
    in.count = probe_min(e->count, PROBE_MAX_VALUES);
    in.values = e->values;
    probe_step(p, &in);
  }
}

/* Begins the entry for an event, a request or a response, which have a timestamp. */
static void probe_begin_stamped(probe_self *p, probe_entry *e, probe_word kind, probe_word subject) {
#if defined(__cplusplus)
  ECOA::timestamp stamp = {0, 0};
  probe_begin(p, e, kind, subject);
  p->host->get_last_operation_timestamp(stamp);
  PROBE_STAMP(e, stamp);
#else
  probe_begin(p, e, kind, subject);
  PROBE_STAMP(e, p->host->operation_timestamp);
#endif
}

/* On initializing, the probe notes what it finds, and then starts clean whatever that was. */
static void probe_lifecycle(probe_self *p, probe_word step) {
  probe_entry e;
  probe_begin(p, &e, PROBE_LIFECYCLE, step);
  if (step == PROBE_INITIALIZE || step == PROBE_REINITIALIZE) {
    probe_instruction seek = {PROBE_SEEK_PINFO, 0, 0, PROBE_SEEK_CUR, 0, 0, 0};
    probe_contexts(p, &e);
    for (; seek.subject != PROBE_PINFO; seek.subject++) {
      probe_use(p, &seek, &e);
      probe_put(&e, e.status);
      probe_put(&e, e.id);
      e.status = e.id = 0;
    }
    memset(p->user, 0, sizeof *p->user);
    probe_record(p, &e);
    probe_take_kept(p, &e);
    probe_run(p, e.values, e.count);
  } else {
    probe_finish(p, &e);
  }
}

static void probe_script(probe_self *p, const probe_word *words, probe_word count) {
  probe_entry e;
  if (count == 0 || words[0] == p->user->state.serial) {
    return; /* empty, or a repeat */
  }
  probe_begin_stamped(p, &e, PROBE_SCRIPT, 0);
  e.id = p->user->state.serial = words[0];
  probe_put(&e, PROBE_VERSION);
  probe_record(p, &e);
  probe_run(p, words + 1, probe_min(count, sizeof p->user->journal.data / sizeof *words) - 1);
  probe_begin(p, &e, PROBE_DONE, 0);
  e.id = words[0];
  probe_record(p, &e);
}
