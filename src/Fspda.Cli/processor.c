/* Linked into the native program for x64. It runs before .NET's own check, which aborts without naming a remedy. */
#include <stdio.h>
#include <stdlib.h>

__attribute__((constructor)) static void require_avx2(void)
{
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("bmi2")) {
        fputs("error: this build of fspda needs a processor with AVX2, which this one lacks. Build fspda on this "
              "computer, or anywhere with -p:Native=false.\n", stderr);
        exit(1);
    }
}
