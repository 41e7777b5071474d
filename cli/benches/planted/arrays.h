/* What the planted array faults need to know of gfortran's array descriptors. */

#include <stdlib.h>
#include <string.h>

typedef struct {
    char *base;
    long offset, element_bytes;
    int version;
    signed char rank, type;
    short attribute;
    long span;
    struct { long stride, lower, upper; } dim[15];
} array;

static long extent(array *a, int d) {
    long count = a->dim[d].upper - a->dim[d].lower + 1;
    return count > 0 ? count : 0;
}

static long size(array *a) {
    long count = 1;
    for (int d = 0; d < a->rank; d++) count *= extent(a, d);
    return count;
}

/* The last element, of an array that has one. */
static char *last(array *a) {
    long place = 0;
    for (int d = 0; d < a->rank; d++) place += (extent(a, d) - 1) * a->dim[d].stride;
    return a->base + place * a->element_bytes;
}

static long bytes(array *a) { return a->element_bytes; }

static int has_storage(array *a) { return a->base != 0; }

static long integer(void *at, int kind) {
    return kind == 1 ? *(signed char *)at : kind == 2 ? *(short *)at : kind == 4 ? *(int *)at : *(long *)at;
}

/* A descriptor to spoil, since the caller may use its own again. It lasts until the next is made. */
static array *copy(array *a) {
    static array own;
    return memcpy(&own, a, (char *)&a->dim[a->rank] - (char *)a);
}

static array *half_as_wide(array *a) {
    array *spoilt = copy(a);
    spoilt->element_bytes /= 2;
    return spoilt;
}

/* The first dimension runs upward from its lowest address, so that nothing outside the parent is read. */
static array *without_stride(array *a) {
    array *spoilt = copy(a);
    if (size(a) == 0) return a;
    if (a->dim[0].stride < 0) spoilt->base += (extent(a, 0) - 1) * a->dim[0].stride * a->element_bytes;
    spoilt->dim[0].stride = 1;
    return spoilt;
}

/* Gives a result that the library allocated one element, which nothing has set. */
static void one_element(array *a) {
    a->base = realloc(a->base, a->element_bytes + 1);
    a->dim[0].upper = a->dim[0].lower;
}

/* Moves a result that the library allocated to fresh storage, all but its last element. */
static void move_all_but_last(array *a) {
    char *fresh = memcpy(malloc(size(a) * a->element_bytes), a->base, (size(a) - 1) * a->element_bytes);
    free(a->base);
    a->base = fresh;
}

static void store_past_last(array *a) {
    memcpy(last(a) + a->dim[0].stride * a->element_bytes, last(a), a->element_bytes);
}
