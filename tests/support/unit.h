/* cmocka, with the headers that it needs first, and the tests' seeded random numbers. */
#ifndef TESTS_SUPPORT_UNIT_H
#define TESTS_SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* SplitMix64: any seed is good, and the sequence is the same on every machine. */
static inline uint32_t random_next(uint64_t *seed)
{
    uint64_t mixed = (*seed += 0x9E3779B97F4A7C15u);
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9u;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBu;
    return (uint32_t)((mixed ^ (mixed >> 31)) >> 32);
}

/* Both ends are included. */
static inline int32_t random_between(uint64_t *seed, int32_t low, int32_t high)
{
    return (int32_t)(low + (int64_t)(random_next(seed) % (uint64_t)((int64_t)high - low + 1)));
}

#endif
