/* Included before a twin, this has Boehm's collector manage its memory. */
#include <gc.h>
#include <stdlib.h>
#include <string.h>

#define malloc(size) GC_MALLOC(size)
#define calloc(count, size) GC_MALLOC((count) * (size))
#define realloc(memory, size) GC_REALLOC(memory, size)
#define strdup(string) GC_STRDUP(string)
#define free(memory) ((void)(memory))
