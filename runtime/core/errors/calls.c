/* Words the call stack, and folds its recursion.
 *
 * A call is a repeat if its line has been listed already, or if it goes on with a routine's calls of itself. A long
 * stretch of repeats is cut short, so the way into a recursion and the way out of it always show:
 *
 *     in leaf, called at p.pas:6
 *     in walk, called at p.pas:7
 *     in walk, called at p.pas:8
 *     in walk, called at p.pas:7
 *     ... and 996 more calls
 *     in walk, called at p.pas:12
 */
#include "calls.h"

#include "errors.h"

enum { LONGEST_WHOLE_STRETCH = 10, SHOWN_OF_LONGER = 2, MOST_LINES_KEPT = 100 };

typedef struct {
    const char *routine; /* NULL for external code */
    PascSite site;
    bool is_indirect; /* by way of external code */
} Call;

static struct {
    const char *routine; /* the latest, whose caller is still to come */
    bool is_in_external, has_called_itself, is_overflow;
    int32_t listed_count, stretch_length;
    Call listed[MOST_LINES_KEPT], stretch[LONGEST_WHOLE_STRETCH];
} calls;

static bool is_same(const char *left, const char *right)
{
    if (left == right || !left || !right)
        return left == right;
    while (*left && *left == *right)
        left++, right++;
    return *left == *right;
}

static void say_text(const char *text)
{
    pasc_error_write((const uint8_t *)text, text_length(text));
}

static void say_call(const Call *call)
{
    say_text("  in ");
    say_text(call->routine ? call->routine : "external code");
    say_text(call->is_indirect ? ", called through external code at " : ", called at ");
    pasc_error_say_site(&call->site);
    say_text("\n");
}

static void end_stretch(void)
{
    int32_t shown = calls.stretch_length > LONGEST_WHOLE_STRETCH ? SHOWN_OF_LONGER : calls.stretch_length;
    for (int32_t i = 0; i < shown; i++)
        say_call(&calls.stretch[i]);
    if (shown < calls.stretch_length) {
        say_text("  ... and ");
        if (calls.is_overflow || calls.stretch_length == INT32_MAX) /* how many fit depends on the level */
            say_text("many");
        else
            pasc_error_say_number(calls.stretch_length - shown);
        say_text(" more calls\n");
    }
    calls.stretch_length = 0;
}

/* Notes a call's line, and tells whether it is new. Once there is no room, none is. */
static bool is_new(const Call *call)
{
    for (const Call *old = calls.listed; old < calls.listed + calls.listed_count; old++)
        if (old->site.line == call->site.line && is_same(old->routine, call->routine) &&
            is_same(old->site.file, call->site.file))
            return false;
    if (calls.listed_count == MOST_LINES_KEPT)
        return false;
    calls.listed[calls.listed_count++] = *call;
    return true;
}

static void add(const Call *call, const char *caller)
{
    bool calls_itself = is_same(call->routine, caller), is_outermost = !*caller;
    if (is_outermost || (!(calls_itself && calls.has_called_itself) && is_new(call))) {
        end_stretch();
        say_call(call);
    } else {
        if (calls.stretch_length < LONGEST_WHOLE_STRETCH)
            calls.stretch[calls.stretch_length] = *call;
        pasc_calls_skip(1);
    }
    calls.has_called_itself = calls_itself;
}

bool pasc_calls_begin(const char *message)
{
    static const char overflow[] = "stack overflow";
    int32_t length = sizeof overflow - 1;
    memset(&calls, 0, sizeof calls);
    calls.is_overflow = message && text_length(message) >= length && memcmp(message, overflow, (size_t)length) == 0;
    return calls.is_overflow;
}

bool pasc_calls_pass(const char *routine, PascSite call)
{
    if (call.line && (calls.routine || calls.is_in_external))
        add(&(Call){calls.routine, call, calls.routine && calls.is_in_external}, routine);
    if (call.line || !calls.routine)
        calls.routine = routine;
    calls.is_in_external = false;
    return *routine != '\0';
}

void pasc_calls_skip(int32_t count)
{
    calls.stretch_length += MIN(count, INT32_MAX - calls.stretch_length);
}

void pasc_calls_pass_other(bool is_external)
{
    calls.is_in_external = is_external;
}

void pasc_calls_end(void)
{
    end_stretch();
    if (calls.routine && *calls.routine) {
        say_text("  in ");
        say_text(calls.routine);
        say_text(calls.is_in_external ? ", called from external code\n" : ", whose caller is lost\n");
    }
}
