/*
 * Marches the systems that SystemExport.java writes with hypre's conjugate gradients and BoomerAMG on one core, and
 * prints the time as JSON. Only the set-up and the solves are timed. Each solve starts from the step before.
 */
#define _POSIX_C_SOURCE 200809L

#include <HYPRE.h>
#include <HYPRE_parcsr_ls.h>
#include <math.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* The pattern of a symmetric matrix with both triangles, and for each entry its place in the file's lower triangle. */
typedef struct {
    int size;
    int stored;
    int *numbers;
    int *counts;
    int *starts;
    int *columns;
    int *places;
} Pattern;

typedef struct {
    HYPRE_IJMatrix entries;
    HYPRE_ParCSRMatrix matrix;
    HYPRE_Solver gradients;
    HYPRE_Solver multigrid;
} Solver;

static void require(int condition, const char *problem) {
    if (!condition) {
        fprintf(stderr, "hypre: %s\n", problem);
        exit(1);
    }
}

static void *zeros(int count, size_t size) {
    void *items = calloc((size_t)count, size);
    require(items != NULL, "out of memory");
    return items;
}

static void *read_items(int count, size_t size, FILE *file) {
    void *items = zeros(count, size);
    require(fread(items, size, (size_t)count, file) == (size_t)count, "the file ends early");
    return items;
}

static int read_int(FILE *file) {
    int value;
    require(fread(&value, sizeof value, 1, file) == 1, "the file ends early");
    return value;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void append(Pattern *pattern, int row, int column, int place) {
    int at = pattern->starts[row] + pattern->counts[row]++;
    pattern->columns[at] = column;
    pattern->places[at] = place;
}

static Pattern read_pattern(FILE *file) {
    Pattern pattern;
    int size = pattern.size = read_int(file);
    pattern.stored = read_int(file);
    int *starts = read_items(size + 1, sizeof(int), file);
    int *rows = read_items(pattern.stored, sizeof(int), file);
    pattern.numbers = zeros(size, sizeof(int));
    pattern.counts = zeros(size, sizeof(int));
    pattern.starts = zeros(size + 1, sizeof(int));
    pattern.columns = zeros(2 * pattern.stored, sizeof(int));
    pattern.places = zeros(2 * pattern.stored, sizeof(int));
    for (int at = 0; at < pattern.stored; at++) {
        pattern.starts[rows[at] + 1]++;
    }
    for (int column = 0; column < size; column++) {
        pattern.numbers[column] = column;
        pattern.starts[column + 1] += pattern.starts[column] + starts[column + 1] - starts[column] - 1;
        for (int at = starts[column]; at < starts[column + 1]; at++) {
            append(&pattern, column, rows[at], at);
        }
    }
    for (int column = 0; column < size; column++) {
        for (int at = starts[column] + 1; at < starts[column + 1]; at++) {
            append(&pattern, rows[at], column, at);
        }
    }
    free(starts);
    free(rows);
    return pattern;
}

static double *read_values(const Pattern *pattern, FILE *file) {
    double *lower = read_items(pattern->stored, sizeof(double), file);
    double *values = zeros(pattern->starts[pattern->size], sizeof(double));
    for (int at = 0; at < pattern->starts[pattern->size]; at++) {
        values[at] = lower[pattern->places[at]];
    }
    free(lower);
    return values;
}

static HYPRE_ParVector fill(HYPRE_IJVector vector, const Pattern *pattern, const double *values) {
    void *object;
    HYPRE_IJVectorInitialize(vector);
    HYPRE_IJVectorSetValues(vector, pattern->size, pattern->numbers, values);
    HYPRE_IJVectorAssemble(vector);
    HYPRE_IJVectorGetObject(vector, &object);
    return object;
}

static HYPRE_IJVector new_vector(int size) {
    HYPRE_IJVector vector;
    HYPRE_IJVectorCreate(MPI_COMM_WORLD, 0, size - 1, &vector);
    HYPRE_IJVectorSetObjectType(vector, HYPRE_PARCSR);
    return vector;
}

/* The fastest settings found for the benchmark's cases; docs/performance.md says which were tried. */
static HYPRE_Solver new_multigrid(double threshold) {
    HYPRE_Solver multigrid;
    HYPRE_BoomerAMGCreate(&multigrid);
    HYPRE_BoomerAMGSetMaxIter(multigrid, 1);
    HYPRE_BoomerAMGSetTol(multigrid, 0);
    HYPRE_BoomerAMGSetCoarsenType(multigrid, 10); /* HMIS */
    HYPRE_BoomerAMGSetInterpType(multigrid, 6);   /* extended+i */
    HYPRE_BoomerAMGSetPMaxElmts(multigrid, 4);
    HYPRE_BoomerAMGSetStrongThreshold(multigrid, threshold);
    HYPRE_BoomerAMGSetAggNumLevels(multigrid, 1);
    HYPRE_BoomerAMGSetCycleRelaxType(multigrid, 3, 1); /* Gauss-Seidel forwards on the way down */
    HYPRE_BoomerAMGSetCycleRelaxType(multigrid, 4, 2); /* and backwards on the way up */
    HYPRE_BoomerAMGSetKeepTranspose(multigrid, 1);
    return multigrid;
}

static Solver new_solver(const Pattern *pattern, const double *values, double threshold) {
    Solver solver;
    void *object;
    HYPRE_IJMatrixCreate(MPI_COMM_WORLD, 0, pattern->size - 1, 0, pattern->size - 1, &solver.entries);
    HYPRE_IJMatrixSetObjectType(solver.entries, HYPRE_PARCSR);
    HYPRE_IJMatrixSetRowSizes(solver.entries, pattern->counts);
    HYPRE_IJMatrixInitialize(solver.entries);
    HYPRE_IJMatrixSetValues(solver.entries, pattern->size, pattern->counts, pattern->numbers, pattern->columns, values);
    HYPRE_IJMatrixAssemble(solver.entries);
    HYPRE_IJMatrixGetObject(solver.entries, &object);
    solver.matrix = object;
    solver.multigrid = new_multigrid(threshold);
    HYPRE_ParCSRPCGCreate(MPI_COMM_WORLD, &solver.gradients);
    HYPRE_ParCSRPCGSetTol(solver.gradients, 1e-9);
    HYPRE_ParCSRPCGSetMaxIter(solver.gradients, 2000);
    HYPRE_ParCSRPCGSetPrecond(solver.gradients, HYPRE_BoomerAMGSolve, HYPRE_BoomerAMGSetup, solver.multigrid);
    return solver;
}

static void destroy(const Solver *solver) {
    if (solver->entries != NULL) {
        HYPRE_ParCSRPCGDestroy(solver->gradients);
        HYPRE_BoomerAMGDestroy(solver->multigrid);
        HYPRE_IJMatrixDestroy(solver->entries);
    }
}

static void add_product(const Pattern *pattern, const double *values, const double *x, double *y) {
    for (int row = 0; row < pattern->size; row++) {
        for (int at = pattern->starts[row]; at < pattern->starts[row + 1]; at++) {
            y[row] += values[at] * x[pattern->columns[at]];
        }
    }
}

static void march(FILE *file, const Pattern *pattern, const double *mass, double threshold) {
    double *state = zeros(pattern->size, sizeof(double));
    HYPRE_IJVector side = new_vector(pattern->size);
    HYPRE_IJVector solution = new_vector(pattern->size);
    Solver solver = {0};
    double seconds = 0;
    int total = 0;
    for (int steps = read_int(file); steps > 0; steps--) {
        int changed = read_int(file);
        if (changed) {
            double *values = read_values(pattern, file);
            destroy(&solver);
            solver = new_solver(pattern, values, threshold);
            free(values);
        }
        double *load = read_items(pattern->size, sizeof(double), file);
        add_product(pattern, mass, state, load);
        HYPRE_ParVector b = fill(side, pattern, load);
        HYPRE_ParVector x = fill(solution, pattern, state);
        free(load);
        double started = now();
        require(!changed || !HYPRE_ParCSRPCGSetup(solver.gradients, solver.matrix, b, x), "the set-up failed");
        require(!HYPRE_ParCSRPCGSolve(solver.gradients, solver.matrix, b, x), "no convergence");
        seconds += now() - started;
        int iterations;
        HYPRE_ParCSRPCGGetNumIterations(solver.gradients, &iterations);
        total += iterations;
        HYPRE_IJVectorGetValues(solution, pattern->size, pattern->numbers, state);
    }
    double largest = -INFINITY;
    for (int i = 0; i < pattern->size; i++) {
        largest = fmax(largest, state[i]);
    }
    printf("{\"seconds\": {\"solve\": %.6g}, \"iterations\": {\"total\": %d}, \"final\": {\"max\": %.17g}}\n", seconds,
           total, largest);
}

int main(int count, char **arguments) {
    require(count == 3, "usage: hypre SYSTEMS STRONG-THRESHOLD");
    FILE *file = fopen(arguments[1], "rb");
    require(file != NULL, "cannot open the file");
    MPI_Init(NULL, NULL);
    HYPRE_Init();
    Pattern pattern = read_pattern(file);
    march(file, &pattern, read_values(&pattern, file), atof(arguments[2]));
    HYPRE_Finalize();
    MPI_Finalize();
    return 0;
}
