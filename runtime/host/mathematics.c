/* The standard functions, from the C library. */
#include <math.h>

#include "pasc.h"

double pasc_sin(double x)
{
    return sin(x);
}

double pasc_cos(double x)
{
    return cos(x);
}

double pasc_arctan(double x)
{
    return atan(x);
}

double pasc_exp(double x)
{
    return exp(x);
}

double pasc_ln(double x)
{
    return log(x);
}
