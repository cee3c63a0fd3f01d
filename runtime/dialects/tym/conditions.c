/* Conditions and their handlers. While a handler is in force, a run-time error is stored and not printed,
 * and becomes a jump to the handler. */
#include "state.h"

struct Handler {
    Handler *outer;
    void *target;
    intptr_t label;
};

static ConditionState *const state = &pasc_tym_conditions;

/* ---- Catching the message of an error ------------------------------------ */

static void begin_message(const PascSite *at)
{
    Signalled *latest = &state->latest;
    latest->site = at ? *at : pasc_nowhere;
    latest->cause = pasc_error_cause ? pasc_error_cause : CAUSE_BAD_ADDRESS;
    latest->message[0] = '\0';
    pasc_error_cause = 0;
}

/* Appends as much of the text as fits. */
static void extend_message(const uint8_t *text, int32_t length)
{
    char *message = state->latest.message;
    int32_t used = text_length(message);
    length = MIN(length, (int32_t)sizeof state->latest.message - 1 - used);
    memcpy(message + used, text, (size_t)length);
    message[used + length] = '\0';
}

PASC_NORETURN static void go_to_handler(void)
{
    pasc_goto(state->handlers->target, (int32_t)state->handlers->label);
}

/* ---- Handlers ------------------------------------------------------------ */

static void set_handlers(Handler *innermost)
{
    static const ErrorCatcher catcher = {.begin = begin_message, .write = extend_message, .end = go_to_handler};
    state->handlers = innermost;
    pasc_error_catcher = innermost ? &catcher : pasc_outer_catcher;
}

/* Gives the innermost handler whose record lies above `place`. The stack grows downwards, so it belongs to an outer
 * frame. */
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
    pasc_error_write(name, length);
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
