/*
 * Marches the systems that SystemExport.java writes with CHOLMOD, and prints the time as JSON.
 *
 * The better of AMD and METIS orders the matrix once, and that analysis is reused and not timed. Nor is reading.
 */
#define _POSIX_C_SOURCE 200809L

#include <cholmod.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void require(int condition, const char *problem) {
    if (!condition) {
        fprintf(stderr, "cholmod: %s\n", problem);
        exit(1);
    }
}

static void read_items(void *items, size_t size, size_t count, FILE *file) {
    require(fread(items, size, count, file) == count, "the file ends early");
}

static int read_int(FILE *file) {
    int value;
    read_items(&value, sizeof value, 1, file);
    return value;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static cholmod_sparse *read_mass(FILE *file, cholmod_common *common) {
    size_t unknowns = (size_t)read_int(file);
    size_t entries = (size_t)read_int(file);
    cholmod_sparse *mass = cholmod_allocate_sparse(unknowns, unknowns, entries, 1, 1, -1, CHOLMOD_REAL, common);
    require(mass != NULL, "out of memory");
    read_items(mass->p, sizeof(int), unknowns + 1, file);
    read_items(mass->i, sizeof(int), entries, file);
    read_items(mass->x, sizeof(double), entries, file);
    return mass;
}

static double maximum(const cholmod_dense *vector) {
    double largest = -INFINITY;
    for (size_t i = 0; i < vector->nrow; i++) {
        largest = fmax(largest, ((const double *)vector->x)[i]);
    }
    return largest;
}

static void march(FILE *file, cholmod_sparse *mass, cholmod_common *common) {
    cholmod_sparse *matrix = cholmod_copy_sparse(mass, common);
    cholmod_factor *factor = cholmod_analyze(mass, common);
    cholmod_dense *state = cholmod_zeros(mass->nrow, 1, CHOLMOD_REAL, common);
    cholmod_dense *side = cholmod_zeros(mass->nrow, 1, CHOLMOD_REAL, common);
    cholmod_dense *work[2] = {NULL, NULL};
    require(matrix && factor && state && side, "out of memory");
    double one[2] = {1, 0};
    double seconds = 0;
    for (int steps = read_int(file); steps > 0; steps--) {
        int changed = read_int(file);
        if (changed) {
            read_items(matrix->x, sizeof(double), matrix->nzmax, file);
        }
        read_items(side->x, sizeof(double), side->nrow, file);
        double started = now();
        require(!changed || (cholmod_factorize(matrix, factor, common) && common->status == CHOLMOD_OK), "no factor");
        cholmod_sdmult(mass, 0, one, one, state, side, common);
        require(cholmod_solve2(CHOLMOD_A, factor, side, NULL, &state, NULL, work, work + 1, common), "no solution");
        seconds += now() - started;
    }
    printf("{\"seconds\": {\"solve\": %.6g}, \"final\": {\"max\": %.17g}}\n", seconds, maximum(state));
}

int main(int count, char **arguments) {
    require(count == 2, "usage: cholmod SYSTEMS");
    FILE *file = fopen(arguments[1], "rb");
    require(file != NULL, "cannot open the file");
    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 2;
    common.method[0].ordering = CHOLMOD_AMD;
    common.method[1].ordering = CHOLMOD_METIS;
    march(file, read_mass(file, &common), &common);
    return 0;
}
