/* Fixed-point signal processing: a filter of 16 taps over 400 samples and a histogram of its output, n times. */
enum { count = 400, taps = 16 };
static short samples[count + 1], smooth[count + 1], factor[taps], bins[32];

static short magnitude(short x)
{
  return x < 0 ? -x : x;
}

static short clamp(short x, short low, short high)
{
  return x < low ? low : x > high ? high : x;
}

static void apply(short length)
{
  short i, k, sum;
  for (i = length; i <= count; i++) {
    sum = 0;
    for (k = 0; k < length; k++)
      sum += factor[k] * samples[i - k];
    smooth[i] = clamp(sum / 16, -500, 500);
  }
}

long bench(short n)
{
  short r, i, seed = 3, peak;
  long sum = 0;
  for (i = 0; i < taps; i++)
    factor[i] = 8 - magnitude(i - 8);
  for (r = 1; r <= n; r++) {
    for (i = 1; i <= count; i++) {
      seed = (seed * 5 + 1237) & 4095;
      samples[i] = seed / 8 - 256;
    }
    apply(taps - r);
    peak = 0;
    for (i = taps; i <= count; i++) {
      bins[(short)(smooth[i] + 512) / 32]++;
      if (magnitude(smooth[i]) > peak) peak = magnitude(smooth[i]);
    }
    sum = sum + peak + bins[16];
  }
  return sum;
}
