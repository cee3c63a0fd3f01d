/* Powers (10.1.3.2) and the functions of 15.1 and 15.2.1 that other dialects lack, built on the platform's five. */
#include "../../core/values/decimal.h"
#include "state.h"

#define HALF_PI 1.57079632679489661923
#define LOG_OF_E 0.43429448190325182765
#define TWO_TO_THE_32 4294967296.0
#define TWO_TO_THE_52 4503599627370496.0

static double magnitude(double x)
{
    return x < 0 ? -x : x;
}

static double with_sign_of(double x, double size)
{
    return x < 0 ? -size : size;
}

/* Rounds to a whole number, with halves going away from zero. */
static double nearest_whole(double x)
{
    double size = magnitude(x);
    if (!(size < TWO_TO_THE_52))
        return x;
    double whole = size + TWO_TO_THE_52 - TWO_TO_THE_52;
    return with_sign_of(x, size - whole == 0.5 ? whole + 1 : whole);
}

PASC_NORETURN static void refuse(const PascSite *at, const char *message, double x)
{
    pasc_error_cause = CAUSE_BAD_ARGUMENT;
    pasc_fail_real(at, message, x);
}

/* ---- Logarithms and angles ----------------------------------------------- */

double pasc_tym_log(double x)
{
    double result = pasc_ln(x) * LOG_OF_E, whole = nearest_whole(result);
    bool is_exact = magnitude(result - whole) < 1e-12 && pasc_power_of_ten((int32_t)whole) == x;
    return is_exact ? whole : result;
}

double pasc_tym_tan(double x)
{
    return pasc_sin(x) / pasc_cos(x);
}

double pasc_tym_cotan(const PascSite *at, double x)
{
    if (x == 0)
        refuse(at, "cotan of \1 is undefined", x);
    return pasc_cos(x) / pasc_sin(x);
}

double pasc_tym_arcsin(const PascSite *at, double x)
{
    if (!(magnitude(x) <= 1))
        refuse(at, "arcsin of \1, which is outside -1..1", x);
    return magnitude(x) == 1 ? x * HALF_PI : pasc_arctan(x / __builtin_sqrt((1 - x) * (1 + x)));
}

double pasc_tym_arccos(const PascSite *at, double x)
{
    if (!(magnitude(x) <= 1))
        refuse(at, "arccos of \1, which is outside -1..1", x);
    return x == -1 ? 2 * HALF_PI : 2 * pasc_arctan(__builtin_sqrt((1 - x) / (1 + x)));
}

double pasc_tym_arctan_of_ratio(const PascSite *at, double x, double y)
{
    if (x == 0 && y == 0)
        pasc_tym_fail(at, CAUSE_BAD_ARGUMENT, "arctan(0, 0) is undefined");
    return y == 0 ? with_sign_of(x, HALF_PI) : pasc_arctan(x / y);
}

/* ---- Hyperbolic functions ------------------------------------------------ */

/* Beyond this, exp(-x) is lost beside exp(x). */
#define ONE_SIDED 20.0

/* Gives exp(x) / 2, also where exp(x) itself is too large. */
static double half_exp(double x)
{
    double root = pasc_exp(x / 2);
    return root / 2 * root;
}

/* Gives exp(x) - 1. Dividing by the logarithm cancels the rounding error of exp, which is all that is left near
 * zero. */
static double exp_less_one(double x)
{
    double power = pasc_exp(x);
    return power == 1 ? x : x < 1 ? (power - 1) * x / pasc_ln(power) : power - 1;
}

double pasc_tym_sinh(double x)
{
    if (magnitude(x) > ONE_SIDED)
        return with_sign_of(x, half_exp(magnitude(x)));
    double excess = exp_less_one(magnitude(x));
    return with_sign_of(x, (excess + excess / (excess + 1)) / 2);
}

double pasc_tym_cosh(double x)
{
    if (magnitude(x) > ONE_SIDED)
        return half_exp(magnitude(x));
    double power = pasc_exp(magnitude(x));
    return (power + 1 / power) / 2;
}

double pasc_tym_tanh(double x)
{
    if (magnitude(x) > ONE_SIDED)
        return with_sign_of(x, 1);
    double excess = exp_less_one(2 * magnitude(x));
    return with_sign_of(x, excess / (excess + 2));
}

/* ---- Rounding and powers ------------------------------------------------- */

double pasc_tym_round_to(double x, int32_t place)
{
    enum { WIDEST = 308 };
    if (place < -WIDEST || place > WIDEST)
        return place < 0 ? x : 0;
    double unit = pasc_power_of_ten(place < 0 ? -place : place);
    if (place >= 0)
        return nearest_whole(x / unit) * unit;
    return magnitude(x) * unit < TWO_TO_THE_52 ? nearest_whole(x * unit) / unit : x;
}

static void check_not_zero_to_zero(const PascSite *at, bool both_zero)
{
    if (both_zero)
        pasc_tym_fail(at, CAUSE_BAD_ARGUMENT, "0 ** 0 is undefined");
}

static uint32_t multiply(uint32_t left, uint32_t right, bool *overflow)
{
    *overflow |= (left | right) >> 16 && right && left > UINT32_MAX / right;
    return left * right;
}

int32_t pasc_tym_integer_power(const PascSite *at, int32_t base, int32_t exponent, int32_t checked)
{
    check_not_zero_to_zero(at, base == 0 && exponent == 0);
    if (exponent < 0) {
        pasc_error_cause = CAUSE_BAD_ARGUMENT;
        pasc_fail_value(at, "an integer cannot be raised to the power \1", NULL, exponent);
    }
    bool negative = base < 0 && exponent & 1, overflow = false;
    uint32_t result = 1, factor = base < 0 ? -(uint32_t)base : (uint32_t)base;
    for (; exponent; exponent >>= 1) {
        if (exponent & 1)
            result = multiply(result, factor, &overflow);
        if (exponent > 1)
            factor = multiply(factor, factor, &overflow);
    }
    if (checked && (overflow || result > (uint32_t)INT32_MAX + negative))
        pasc_tym_fail(at, CAUSE_INTEGER_OVERFLOW, "integer overflow");
    return (int32_t)(negative ? -result : result);
}

static double repeated_product(double base, uint32_t count)
{
    double result = 1;
    for (; count; count >>= 1, base *= base)
        if (count & 1)
            result *= base;
    return result;
}

double pasc_tym_whole_power(const PascSite *at, double base, int32_t exponent)
{
    check_not_zero_to_zero(at, base == 0 && exponent == 0);
    if (base == 0 && exponent < 0)
        pasc_tym_fail(at, CAUSE_ZERO_DIVIDE, "zero cannot be raised to a negative power");
    return exponent < 0 ? 1 / repeated_product(base, -(uint32_t)exponent) : repeated_product(base, (uint32_t)exponent);
}

double pasc_tym_real_power(const PascSite *at, double base, double exponent)
{
    enum { MOST_FACTORS = 1024 };
    if (base == 0 && exponent > 0)
        return 0;
    if (!(base > 0))
        refuse(at, "\1 cannot be raised to a real power", base);
    /* Multiplying out the whole part keeps exact results exact. */
    int32_t whole = magnitude(exponent) < MOST_FACTORS ? (int32_t)exponent : 0;
    double rest = exponent - whole;
    return pasc_tym_whole_power(at, base, whole) * (rest == 0.5 ? __builtin_sqrt(base) : pasc_exp(rest * pasc_ln(base)));
}

/* ---- Random numbers ------------------------------------------------------ */

/* Steps a linear congruential generator, whose whole state is its result. */
double pasc_tym_random(void)
{
    pasc_tym_state.random = pasc_tym_state.random * 1664525 + 1013904223;
    return pasc_tym_state.random / TWO_TO_THE_32;
}

double pasc_tym_random_from(double seed)
{
    RealBits bits = {.value = seed};
    bool is_fraction = seed >= 0 && seed < 1;
    pasc_tym_state.random = is_fraction ? (uint32_t)(seed * TWO_TO_THE_32) : bits.words[0] ^ bits.words[1];
    return pasc_tym_random();
}
