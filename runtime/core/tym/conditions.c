/* Conditions and their handlers. While a handler is in force, a run-time error is told to a buffer in place of
 * the screen, and then becomes a jump. */
#include "state.h"

struct Handler {
    Handler *outer;
    void *target;
    intptr_t label;
};

static ConditionState *const state = &pasc_tym_conditions;

/* ---- Catching the message of an error ------------------------------------ */

static PascFile screen; /* standard error, while it is replaced */

static PascFile *accept(const PascSite *at, PascFile *file)
{
    (void)at;
    return file;
}

static bool drop_the_rest(const PascSite *at, PascFile *file)
{
    (void)at, (void)file;
    return false;
}

static void begin_message(const PascSite *at)
{
    static const Device memory = {.start_writing = accept, .drain = drop_the_rest};
    Signalled *latest = &state->latest;
    latest->site = at ? *at : pasc_nowhere;
    latest->cause = pasc_error_cause ? pasc_error_cause : CAUSE_BAD_ADDRESS;
    pasc_error_cause = 0;

    uint8_t *text = (uint8_t *)latest->message;
    screen = pasc_standard_error;
    pasc_standard_error.device = &memory;
    pasc_standard_error.mode = PASC_TEXT;
    pasc_standard_error.next = pasc_standard_error.write_limit = pasc_standard_error.buffer = text;
    pasc_standard_error.buffer_end = text + sizeof latest->message - 1;
}

PASC_NORETURN static void go_to_handler(void)
{
    pasc_goto(state->handlers->target, (int32_t)state->handlers->label);
}

static void end_message(void)
{
    *pasc_standard_error.next = '\0';
    pasc_standard_error = screen;
    go_to_handler();
}

/* ---- Handlers ------------------------------------------------------------ */

static void set_handlers(Handler *innermost)
{
    static const ErrorCatcher catcher = {.begin = begin_message, .end = end_message};
    state->handlers = innermost;
    pasc_error_catcher = innermost ? &catcher : NULL;
}

/* The stack grows downwards, so the records that are no deeper than a place lie above it. */
static Handler *handlers_above(const void *place)
{
    Handler *handler = state->handlers;
    while (handler && (uintptr_t)handler <= (uintptr_t)place)
        handler = handler->outer;
    return handler;
}

void pasc_tym_handle(void *record, void *target, int32_t label)
{
    Handler *handler = record;
    *handler = (Handler){.outer = handlers_above(record), .target = target, .label = label};
    set_handlers(label ? handler : handler->outer);
}

void pasc_tym_abandon_handlers(void *target)
{
    set_handlers(handlers_above(target));
}

/* ---- What a handler may ask ---------------------------------------------- */

static const Signalled *signalled(const void *caught)
{
    return caught ? caught : &state->latest;
}

void pasc_tym_catch(void *caught)
{
    _Static_assert(sizeof(Signalled) <= TYM_CAUGHT_SIZE, "the compiler reserves this much");
    memcpy(caught, &state->latest, sizeof(Signalled));
}

int32_t pasc_tym_condition(void *caught)
{
    return signalled(caught)->cause >> 4;
}

void *pasc_tym_user_condition(void *caught)
{
    return pasc_tym_condition(caught) == TYM_USER_CONDITION ? signalled(caught)->user : NULL;
}

int32_t pasc_tym_condition_status(void *caught, int32_t condition)
{
    return pasc_tym_condition(caught) == condition ? signalled(caught)->cause & 15 : 0;
}

int32_t pasc_tym_condition_message(void *caught, void *characters, int32_t capacity)
{
    const char *message = signalled(caught)->message;
    int32_t length = MIN(text_length(message), capacity);
    memcpy(characters, message, (size_t)length);
    return length;
}

/* ---- Signalling ---------------------------------------------------------- */

void pasc_tym_signal_again(const PascSite *at, void *caught)
{
    state->latest = *signalled(caught);
    if (!state->latest.cause)
        pasc_tym_fail(at, TYM_CAUSE(TYM_PROGRAM_ERROR, 0), "there is no condition to signal again");
    if (state->handlers)
        go_to_handler();
    pasc_fail(&state->latest.site, state->latest.message);
}

void pasc_tym_signal(const PascSite *at, int32_t condition, void *user, const uint8_t *name, int32_t length)
{
    if (condition == TYM_ATTENTION && state->masks) {
        state->attention_pending = true;
        return;
    }
    state->latest.user = user;
    pasc_error_cause = TYM_CAUSE(condition, 0);
    pasc_error_begin(at);
    pasc_error_say("the condition '");
    pasc_write_text(NULL, &pasc_standard_error, name, length, 0);
    pasc_error_say("' was signalled");
    pasc_error_end();
}

void pasc_tym_mask(const PascSite *at, int32_t change)
{
    state->masks = MAX(state->masks + change, 0);
    if (state->attention_pending && !state->masks) {
        state->attention_pending = false;
        pasc_tym_signal(at, TYM_ATTENTION, NULL, (const uint8_t *)"attention", sizeof "attention" - 1);
    }
}

int32_t pasc_tym_masked(void)
{
    return state->masks > 0;
}

int32_t pasc_tym_pending(void)
{
    return state->attention_pending;
}
