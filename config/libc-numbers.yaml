# Time, random numbers and <math.h>.
Version: 1
ReplacesBody: false

Summaries:
  - Name: time
    Takes: time_t *now
    Returns: { Number: 0.. }
    Effects: { Write: now }
  - Name: [gettimeofday, timespec_get, ftime]
    Takes: void *now, ...
    Effects: { Write: now }
  - Name: [clock_gettime, clock_getres]
    Takes: clockid_t clock, struct timespec *value
    Effects: { Write: value }
  # The fields of a broken-down time are in range, whatever it was made from.
  - Name: [gmtime, localtime]
    Takes: const time_t *time
    NonNull: [time]
    Returns: { Object: any }
    MayFail: true
  - Name: [gmtime_r, localtime_r]
    Takes: const time_t *time, struct tm *fields
    NonNull: [time, fields]
    Returns: fields
    MayFail: true
    Effects: { Write: fields }
  - Name: [mktime, timegm, timelocal]
    Takes: struct tm *fields
    Effects: { Write: fields }
  - Name: strptime
    Takes: const char *text, const char *format, struct tm *fields
    Returns: { Inside: text }
    MayFail: true
    Effects: { Write: fields }
  # The time adds only digits and the names of days, months and zones to the text of the format.
  - Name: [strftime, strftime_l]
    WideName: wcsftime
    Takes: char *buffer, size_t size, const char *format, const struct tm *fields, ...
    Returns: { Number: '0..max(size - 1, 0)' }
    Effects: { WriteString: buffer, Capacity: size, From: format }
  - Name: [ctime, asctime]
    Takes: const void *time
    Returns: { String: 25 }
  - Name: [ctime_r, asctime_r]
    Takes: const void *time, char *buffer
    Returns: buffer
    Effects: { WriteString: buffer, MaxLength: 25 }
  - Name: [clock, difftime, tzset]
  - Name: [sleep, usleep]
    Takes: unsigned duration
    Effects: { Repeat: duration }
  - Name: [nanosleep, thrd_sleep]
    Takes: const struct timespec *duration, struct timespec *left
    Effects: [{ Repeat: '*(long *)duration' }, { Write: left }]

  - Name: [rand, random, lrand48, rand_r]
    Returns: { Number: 0..0x7fffffff }
  - Name: [srand, srandom, srand48, drand48, mrand48, arc4random]
  - Name: arc4random_uniform
    Takes: uint32_t bound
    Returns: { Number: '0..max(bound - 1, 0)' }
  - Name: [arc4random_buf, getentropy]
    Takes: void *buffer, size_t size
    Effects: { Write: buffer, Size: size }
  - Name: getrandom
    Takes: void *buffer, size_t size, unsigned flags
    Returns: { Number: -1..size }
    Effects: { Write: buffer, Size: size }

  # Functions whose result can be as large as their argument pass its taint on.
  - Name: [trunc, truncf, truncl, round, roundf, roundl, rint, rintf, rintl]
    <<: &unary
      Takes: double x
      Returns: { Number: any, From: x, Repeatable: true }
  - Name: [lround, lroundf, lroundl, llround, llroundf, llroundl, lrint, lrintf, lrintl, llrint, llrintf, llrintl]
    <<: *unary
  - Name: [nearbyint, nearbyintf, nearbyintl, fabs, fabsf, fabsl, cbrt, cbrtf]
    <<: *unary
  - Name: [exp, expf, expl, exp2, exp2f, exp10, expm1]
    <<: *unary
  - Name: [floor, floorf, floorl]
    Takes: double x
    Returns: { Number: any, From: x, Repeatable: true, Computes: floor }
  - Name: [ceil, ceilf, ceill]
    Takes: double x
    Returns: { Number: any, From: x, Repeatable: true, Computes: ceil }
  - Name: [sqrt, sqrtf, sqrtl]
    Takes: double x
    Returns: { Number: any, From: x, Repeatable: true, Computes: sqrt }
  - Name: [pow, powf, powl]
    Takes: double x, y
    Returns: { Number: any, From: [x, y], Repeatable: true, Computes: pow }
  - Name: [hypot, hypotf, fmax, fmaxf, fdim, copysign, copysignf, ldexp, ldexpf, ldexpl, scalbn]
    Takes: double x, y
    Returns: { Number: any, From: [x, y], Repeatable: true }
  - Name: [frexp, frexpf, frexpl, modf, modff, modfl]
    Takes: double x, void *part
    Effects: { Write: part, From: x }
  - Name: [sin, sinf, cos, cosf, tan, tanf, asin, asinf, acos, acosf, atan, atanf, atan2, atan2f]
  - Name: [sinh, cosh, tanh, tanhf, asinh, acosh, atanh, erf, erfc, lgamma, tgamma]
  - Name: [log, logf, logl, log2, log2f, log10, log10f, log1p, logb, ilogb]
  - Name: [fmin, fminf, fmod, fmodf, fmodl, remainder, nextafter, nan, nanf, nanl]
  - Name: [isnan, isinf, isfinite, isnormal, finite, signbit, fpclassify, fegetround, fesetround]
