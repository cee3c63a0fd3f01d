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
    ssize_t (*length_of)(Object *);
    Object *(*from_tuple)(Object *, ssize_t);
    const char *(*as_text)(Object *, ssize_t *length);
    Object *(*new_bytes)(const void *, ssize_t);
    int (*open_bytes)(Object *, char **start, ssize_t *length);
    Object *none, *int_type, *tuple_type, *dict_type;
} Python;

Python pasc_python;

typedef enum { ORDINAL, REAL, LENT_ARRAY, COPIED_ARRAY, STRING, RECORD, OTHER } Kind;

/* A parameter, a result or a field. */
typedef struct Item {
    int32_t kind, offset, size;
    int32_t part;             /* the size of an array's elements, a string's capacity, or a record's count of fields */
    double low, high;
    Object *type;             /* that a simple value must have exactly */
    Object *numbers, *values; /* for an ordinal that is no integer: dictionaries to its number, and back */
    const char *formats;      /* the letters that a buffer's format may be */
    const struct Item *fields;
    Object *name, *lower_name; /* of a field */
    Object *encode, *decode;   /* Python's functions from a value to its bytes and back, for what is not done here */
} Item;

typedef struct {
    void *(*enter)(void *frame);
    Object *general, *raise_failure;
    Object *flush; /* Python's own output, if the unit may write too; or else None */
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

static bool put_ordinal(const Item *item, Object *value, uint8_t *place)
{
    int overflow;
    if (item->numbers && !(value = python->look_up(item->numbers, value)))
        return false;
    long long number = python->as_integer(value, &overflow);
    if (overflow || (double)number < item->low || (double)number > item->high)
        return false;
    int8_t byte = (int8_t)number;
    int16_t word = (int16_t)number;
    int32_t whole = (int32_t)number;
    memcpy(place, item->size == 1 ? (void *)&byte : item->size == 2 ? (void *)&word : &whole, (size_t)item->size);
    return true;
}

static bool put_real(const Item *item, Object *value, void *place)
{
    int overflow = 0;
    bool is_integer = has_type(value, python->int_type);
    if (!is_integer && !has_type(value, item->type))
        return false;
    double number = is_integer ? (double)python->as_integer(value, &overflow) : python->as_real(value);
    if (overflow || !(number >= item->low && number <= item->high))
        return false;
    float single = (float)number;
    memcpy(place, item->size == sizeof single ? (void *)&single : &number, (size_t)item->size);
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
    if (!has_elements || held->item_size != item->part || held->size != item->size || held->dimensions != 1)
        return false;
    if (item->kind == LENT_ARRAY)
        *(void **)place = held->start;
    else
        memcpy(place, held->start, (size_t)item->size);
    return true;
}

static bool put_string(const Item *item, Object *value, uint8_t *place)
{
    ssize_t length;
    const char *text = python->as_text(value, &length);
    if (!text)
        python->clear_error();
    if (!text || length > item->part)
        return false;
    place[0] = (uint8_t)length;
    memcpy(place + 1, text, (size_t)length);
    return true;
}

static bool put_encoded(const Item *item, Object *value, void *place)
{
    char *start;
    ssize_t length;
    Object *bytes = python->call(item->encode, &value, 1, NULL);
    bool is_encoded = bytes && python->open_bytes(bytes, &start, &length) == 0;
    if (is_encoded)
        memcpy(place, start, (size_t)(length < item->size ? length : item->size));
    else
        python->clear_error();
    python->drop(bytes);
    return is_encoded;
}

static bool put(const Item *item, Object *value, uint8_t *frame, Buffer *held);

static bool put_record(const Item *item, Object *value, uint8_t *place)
{
    bool is_tuple = has_type(value, python->tuple_type);
    if (!(is_tuple || has_type(value, python->dict_type)) || python->length_of(value) != item->part)
        return false;
    for (int32_t i = 0; i < item->part; i++) {
        const Item *field = &item->fields[i];
        Object *given = is_tuple ? python->from_tuple(value, i) : python->look_up(value, field->name);
        given = given ? given : python->look_up(value, field->lower_name);
        if (!given || !put(field, given, place, NULL))
            return false;
    }
    return true;
}

static bool put(const Item *item, Object *value, uint8_t *frame, Buffer *held)
{
    uint8_t *place = frame + item->offset;
    switch (item->kind) {
    case ORDINAL:
        return has_type(value, item->type) && put_ordinal(item, value, place);
    case REAL:
        return put_real(item, value, place);
    case LENT_ARRAY:
    case COPIED_ARRAY:
        return put_array(item, value, place, held);
    case STRING:
        return has_type(value, item->type) && put_string(item, value, place);
    case RECORD:
        return put_record(item, value, place) || put_encoded(item, value, place);
    default:
        return put_encoded(item, value, place);
    }
}

/* ---- Results -------------------------------------------------------------- */

static long long ordinal_at(const Item *item, const void *place)
{
    long long number = item->size == 1 ? *(int8_t *)place : item->size == 2 ? *(int16_t *)place : *(int32_t *)place;
    return item->low < 0 ? number : number & ((1LL << 8 * item->size) - 1);
}

static Object *decoded(const Item *item, const void *place)
{
    Object *bytes = python->new_bytes(place, item->size);
    Object *value = bytes ? python->call(item->decode, &bytes, 1, NULL) : NULL;
    python->drop(bytes);
    return value;
}

static Object *take(const Item *item, const uint8_t *frame)
{
    const void *place = frame + item->offset;
    if (item->kind == REAL)
        return python->from_real(item->size == sizeof(float) ? *(float *)place : *(double *)place);
    if (item->kind != ORDINAL)
        return decoded(item, place);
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

    if (plan->flush != python->none) {
        Object *flushed = python->call(plan->flush, NULL, 0, NULL);
        if (!flushed)
            return NULL;
        python->drop(flushed);
    }

    uint8_t *frame = memset(__builtin_alloca(8 * (size_t)plan->frame_words), 0, 8 * (size_t)plan->frame_words);
    Buffer held[count + 1];
    ssize_t tried = 0;
    bool is_usual = true;
    for (; is_usual && tried < count; tried++) {
        held[tried].owner = NULL;
        is_usual = put(&plan->given[tried], arguments[tried], frame, &held[tried]);
    }
    void *failure = is_usual ? plan->enter(frame) : NULL;
    while (tried--)
        if (held[tried].owner)
            python->release_buffer(&held[tried]);

    if (!is_usual)
        return python->call(plan->general, arguments, (size_t)count, NULL);
    return failure ? raise_failure(plan, failure) : results(plan, frame);
}
