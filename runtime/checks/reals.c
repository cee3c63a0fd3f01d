/* Real overflow. Compiled code asks only about a formula whose result is not finite. */
#include <math.h>

#include "checks.h"

int32_t pasc_has_overflowed(double left, double right, double result, int32_t is_quotient)
{
    return isinf(result) && isfinite(left) && isfinite(right) && !(is_quotient && right == 0);
}
