/* The quick way from Python into a Pascal routine: a built-in function that follows a plan of the routine's frame.
 *
 * It takes only the usual case, such as an exact int in range. All else goes to the plan's general function, which is
 * Python and can say what is wrong. Python's own functions come in a table, so the library needs no one version of it.
 * driver/loading/quick_calls.py makes the plans and the table. */
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/types.h>

typedef struct Object Object;

typedef struct { /* Py_buffer, which is part of Python's stable interface */
    void *start;
    Object *owner;
    ssize_t size, item_size;
    int is_read_only, dimensions;
    const char *format;
    void *unused[4];
} Buffer;

enum { WRITABLE = 0x01, WITH_FORMAT_IN_C_ORDER = 0x3C };

typedef struct {
    Object *(*type_of)(Object *);
    void (*keep)(Object *);
    void (*drop)(Object *);
    long long (*as_integer)(Object *, int *overflow);
    double (*as_real)(Object *);
    void *(*as_address)(Object *);
    Object *(*from_integer)(long long);
    Object *(*from_real)(double);
    Object *(*new_tuple)(ssize_t);
    int (*put_in_tuple)(Object *, ssize_t, Object *);
    Object *(*look_up)(Object *dictionary, Object *key);
    int (*get_buffer)(Object *, Buffer *, int flags);
    void (*release_buffer)(Buffer *);
    void (*clear_error)(void);
    Object *(*call)(Object *function, Object *const *arguments, size_t count, Object *names);
    Object *none;
} Python;

Python pasc_python;

typedef enum { ORDINAL, REAL, LENT_ARRAY, COPIED_ARRAY } Kind;

typedef struct {
    int32_t kind, offset, size, item_size;
    double low, high;
    Object *type;             /* that a simple value must have exactly */
    Object *numbers, *values; /* for an ordinal that is no integer: dictionaries to its number, and back */
    const char *formats;      /* the letters that a buffer's format may be */
} Item;

typedef struct {
    void *(*enter)(void *frame);
    Object *general, *raise_failure;
    int32_t given_count, returned_count, frame_words;
    const Item *given, *returned;
} Plan;

static const Python *const python = &pasc_python;

/* ---- Arguments ------------------------------------------------------------ */

static bool has_type(Object *value, const Object *wanted)
{
    Object *type = python->type_of(value);
    python->drop(type);
    return type == wanted;
}

static bool put_ordinal(const Item *item, Object *value, void *place)
{
    int overflow;
    if (item->numbers && !(value = python->look_up(item->numbers, value)))
        return false;
    long long number = python->as_integer(value, &overflow);
    if (overflow || (double)number < item->low || (double)number > item->high)
        return false;
    if (item->size == 1)
        *(int8_t *)place = (int8_t)number;
    else if (item->size == 2)
        *(int16_t *)place = (int16_t)number;
    else
        *(int32_t *)place = (int32_t)number;
    return true;
}

static bool put_real(const Item *item, double number, void *place)
{
    if (!(number >= item->low && number <= item->high))
        return false;
    if (item->size == sizeof(float))
        *(float *)place = (float)number;
    else
        *(double *)place = number;
    return true;
}

/* Holds the buffer in `held` even if it will not do. */
static bool put_array(const Item *item, Object *value, void *place, Buffer *held)
{
    if (python->get_buffer(value, held, WITH_FORMAT_IN_C_ORDER | (item->kind == LENT_ARRAY ? WRITABLE : 0)) != 0) {
        python->clear_error();
        held->owner = NULL;
        return false;
    }
    const char *format = held->format;
    bool has_elements = format && format[0] && !format[1] && strchr(item->formats, format[0]);
    if (!has_elements || held->item_size != item->item_size || held->size != item->size || held->dimensions != 1)
        return false;
    if (item->kind == LENT_ARRAY)
        *(void **)place = held->start;
    else
        memcpy(place, held->start, (size_t)item->size);
    return true;
}

static bool put(const Item *item, Object *value, uint8_t *frame, Buffer *held)
{
    void *place = frame + item->offset;
    held->owner = NULL;
    switch (item->kind) {
    case ORDINAL:
        return has_type(value, item->type) && put_ordinal(item, value, place);
    case REAL:
        return has_type(value, item->type) && put_real(item, python->as_real(value), place);
    default:
        return put_array(item, value, place, held);
    }
}

/* ---- Results -------------------------------------------------------------- */

static long long ordinal_at(const Item *item, const void *place)
{
    long long number = item->size == 1 ? *(int8_t *)place : item->size == 2 ? *(int16_t *)place : *(int32_t *)place;
    return item->low < 0 ? number : number & ((1LL << 8 * item->size) - 1);
}

static Object *take(const Item *item, const uint8_t *frame)
{
    const void *place = frame + item->offset;
    if (item->kind == REAL)
        return python->from_real(item->size == sizeof(float) ? *(float *)place : *(double *)place);
    Object *number = python->from_integer(ordinal_at(item, place));
    Object *value = number && item->values ? python->look_up(item->values, number) : NULL;
    if (!value)
        return number;
    python->keep(value);
    python->drop(number);
    return value;
}

static Object *results(const Plan *plan, const uint8_t *frame)
{
    if (plan->returned_count == 0) {
        python->keep(python->none);
        return python->none;
    }
    if (plan->returned_count == 1)
        return take(plan->returned, frame);
    Object *tuple = python->new_tuple(plan->returned_count);
    for (int32_t i = 0; tuple && i < plan->returned_count; i++) {
        Object *value = take(&plan->returned[i], frame);
        if (!value) {
            python->drop(tuple);
            return NULL;
        }
        python->put_in_tuple(tuple, i, value);
    }
    return tuple;
}

static Object *raise_failure(const Plan *plan, void *failure)
{
    Object *address = python->from_integer((long long)(uintptr_t)failure);
    if (address)
        python->call(plan->raise_failure, &address, 1, NULL);
    python->drop(address);
    return NULL;
}

/* ---- The call ------------------------------------------------------------- */

Object *pasc_call_from_python(Object *plan_address, Object *const *arguments, ssize_t count, Object *names)
{
    const Plan *plan = python->as_address(plan_address);
    if (names || count != plan->given_count)
        return python->call(plan->general, arguments, (size_t)count, names);

    uint8_t *frame = memset(__builtin_alloca(8 * (size_t)plan->frame_words), 0, 8 * (size_t)plan->frame_words);
    Buffer held[count + 1];
    ssize_t tried = 0;
    bool is_usual = true;
    for (; is_usual && tried < count; tried++)
        is_usual = put(&plan->given[tried], arguments[tried], frame, &held[tried]);
    void *failure = is_usual ? plan->enter(frame) : NULL;
    while (tried--)
        if (held[tried].owner)
            python->release_buffer(&held[tried]);

    if (!is_usual)
        return python->call(plan->general, arguments, (size_t)count, NULL);
    return failure ? raise_failure(plan, failure) : results(plan, frame);
}
