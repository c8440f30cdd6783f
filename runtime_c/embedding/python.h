/* All that a shared library exports. cffi reads this file too, so it has no directives.
 *
 * One thread at a time may call. A value that a function answers stays alive until the next
 * ms_python_finish. A function that fails answers MS_DECLINED, and ms_python_failure says why.
 */

/* A value crosses as its kind and some bytes. */
enum MSPythonKind {
    MS_PYTHON_NIL,
    MS_PYTHON_FALSE,
    MS_PYTHON_TRUE,
    MS_PYTHON_NATURAL,  /* the limbs of its magnitude */
    MS_PYTHON_NEGATIVE, /* likewise */
    MS_PYTHON_FLOAT,
    MS_PYTHON_CHARACTER, /* code points, as for the next two */
    MS_PYTHON_STRING,
    MS_PYTHON_SYMBOL,
    MS_PYTHON_NARROW_STRING, /* a byte for each character; these two are only read */
    MS_PYTHON_NARROW_SYMBOL,
    MS_PYTHON_BYTES,
    MS_PYTHON_ARRAY, /* values; a new one is full of nil */
    MS_PYTHON_FRACTION,
    MS_PYTHON_OBJECT
};

typedef struct {
    enum MSPythonKind kind;
    const char *bytes;
    size_t size;
} MSPythonValue;

typedef struct {
    const char *message; /* NULL if the program asked to exit */
    const char *file;
    uint32_t line;
    int status;
} MSPythonFailure;

uint64_t ms_python_start(void);
void ms_python_stop(void);
const char *ms_python_binding_names(void);
uint64_t ms_python_binding(size_t index);
uint64_t ms_python_runtime(void);

uint64_t ms_python_send(uint64_t selector, const uint64_t *operands, size_t argument_count);
bool ms_python_understands(uint64_t receiver, uint64_t selector);

uint64_t ms_python_make(enum MSPythonKind kind, const char *bytes, size_t size);
void ms_python_fill(uint64_t array, const uint64_t *elements);
const MSPythonValue *ms_python_read(uint64_t value); /* valid until the next call */

/* Keeps a value alive in a place of the caller's choice, which is at most the next unused one. */
uint64_t ms_python_hold(size_t place, uint64_t value);

/* Flushes the output, and answers false if some was lost. */
bool ms_python_finish(void);

const MSPythonFailure *ms_python_failure(void);
