/* What the faults that are planted together need besides arrays.h, which comes before this file. */

/* An element, counted from zero in array element order. */
static char *element(array *a, long n) {
    long place = 0;
    for (int d = 0; d < a->rank; d++) {
        place += n % extent(a, d) * a->dim[d].stride;
        n /= extent(a, d);
    }
    return a->base + place * a->element_bytes;
}

/* Copies a descriptor into `own`, since the caller may use the original again. */
static array *copy_to(array *own, array *a) { return memcpy(own, a, (char *)&a->dim[a->rank] - (char *)a); }

static array *one_shorter(array *own, array *a, int d) {
    copy_to(own, a)->dim[d].upper--;
    return own;
}

/* Integers and reals alike keep their sign in the top bit of their last byte. */
static void zero_negatives(array *a) {
    for (long n = 0; n < size(a); n++)
        if (element(a, n)[bytes(a) - 1] & 0x80) memset(element(a, n), 0, bytes(a));
}

/* An array of the same shape, held in `storage`, with the first element in every place. */
static array *all_as_first(array *own, array *a, char *storage) {
    long stride = 1;
    copy_to(own, a)->base = storage;
    for (int d = 0; d < a->rank; d++) {
        own->dim[d].stride = stride;
        stride *= extent(a, d);
    }
    for (long n = 0; n < size(a); n++) memcpy(element(own, n), a->base, bytes(a));
    return own;
}

/* A vector whose first element lies just past as many places as the mask selects. PACK reads none of those places. */
static array *starting_after(array *own, array *vector, array *mask) {
    copy_to(own, vector);
    for (long n = 0; n < size(mask); n++)
        if (*element(mask, n)) own->base -= vector->dim[0].stride * bytes(vector);
    return own;
}

/* The array with nothing left of dimension `d` but its last place, which it must have. */
static array *only_last(array *own, array *a, int d) {
    copy_to(own, a)->base += (extent(a, d) - 1) * a->dim[d].stride * bytes(a);
    own->dim[d].upper = own->dim[d].lower;
    return own;
}

/* The opposite of a mask, held in `storage`. */
static array *negated(array *own, array *mask, char *storage) {
    all_as_first(own, mask, storage);
    for (long n = 0; n < size(mask); n++) *element(own, n) = !*element(mask, n);
    return own;
}

static long integer_at(array *a, long n) { return integer(element(a, n), bytes(a)); }

/* An integer of any kind is the first bytes of a long. */
static void add_at(array *a, long n, long more) {
    long sum = integer_at(a, n) + more;
    memcpy(element(a, n), &sum, bytes(a));
}
