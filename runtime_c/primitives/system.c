/* Output goes through stdio, to keep in step with what a user's own primitives print. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif
#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "text.h"

/* Among shared libraries, another thread may be writing to the same stream. */
#ifdef MS_SHARED_LIBRARY
#define PUT_BYTE putc
#else
#define PUT_BYTE putc_unlocked
#endif

enum { STDIN, STDOUT, STDERR, FIRST_FILE, BUFFER_SIZE = 65536, SHORT_TEXT = 16 };

typedef struct {
    FILE *stream; /* NULL while the handle is free */
    char *path;
    bool writes;
} OpenFile;

static OpenFile *files; /* indexed by handle - FIRST_FILE */
static ms_int file_count;

/* The errno of a flush of standard output that the program did not ask for. */
static int unreported;

char **ms_command_words = (char *[]){NULL};

void ms_system_start(int argc, char **argv) {
    static char buffer[BUFFER_SIZE];
    if (argc > 0) ms_command_words = argv + 1;
    setvbuf(stdout, buffer, isatty(STDOUT) ? _IOLBF : _IOFBF, sizeof buffer);
    /* Either signal would lose what is buffered for other files; the write fails instead. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

static OpenFile *file_at(ms_int handle) {
    if (handle < FIRST_FILE || handle - FIRST_FILE >= file_count) return NULL;
    return files[handle - FIRST_FILE].stream ? &files[handle - FIRST_FILE] : NULL;
}

static FILE *stream_at(ms_int handle, bool writes) {
    if (handle == STDIN) return writes ? NULL : stdin;
    if (handle == STDOUT) return writes ? stdout : NULL;
    if (handle == STDERR) return writes ? stderr : NULL;
    OpenFile *file = file_at(handle);
    return file && file->writes == writes ? file->stream : NULL;
}

static int take_unreported(ms_int handle) {
    int error = handle == STDOUT ? unreported : 0;
    if (error) unreported = 0;
    return error;
}

/* Answers an errno, or 0. */
static int flush_channel(ms_int handle, FILE *stream) {
    int error = take_unreported(handle);
    return error ? error : fflush(stream) ? errno : 0;
}

bool ms_flush_all(void) {
    bool complete = true;
    for (ms_int handle = STDOUT; handle < FIRST_FILE + file_count; handle++) {
        FILE *stream = stream_at(handle, true);
        int error = stream ? flush_channel(handle, stream) : 0;
        if (!error || error == EPIPE) continue;
        complete = false;
        if (handle == STDOUT)
            fprintf(stderr, "error: cannot write to standard output: %s\n", strerror(error));
        else if (handle != STDERR)
            fprintf(stderr, "error: cannot write to '%s': %s\n", file_at(handle)->path,
                    strerror(error));
    }
    return complete;
}

void ms_exit(ms_int status) { ms_end(ms_flush_all() ? (int)status : EXIT_FAILURE); }

/* When the reader of a pipe has gone, there is nothing left to do and nobody to tell. */
static ms_int outcome(int error) {
    if (error == EPIPE) ms_exit(0);
    return -error;
}

static void show_output_so_far(void) { unreported = (int)-outcome(flush_channel(STDOUT, stdout)); }

bool ms_path_from(MSBytes name, char path[MS_PATH_SIZE]) {
    if (name.size && memchr(name.bytes, 0, (size_t)name.size)) return errno = EINVAL, false;
    if (name.size >= MS_PATH_SIZE) return errno = ENAMETOOLONG, false;
    if (name.size) memcpy(path, name.bytes, (size_t)name.size);
    path[name.size] = '\0';
    return true;
}

/* Answers the index of a free entry of `files`, or -1 if there is no memory for one. */
static ms_int free_entry(void) {
    for (ms_int index = 0; index < file_count; index++)
        if (!files[index].stream) return index;
    OpenFile *grown = realloc(files, (size_t)(file_count + 1) * sizeof *files);
    if (!grown) return -1;
    files = grown;
    files[file_count] = (OpenFile){0};
    return file_count++;
}

ms_int ms_open(MSBytes name, bool writes) {
    char path[MS_PATH_SIZE];
    struct stat status;
    if (!ms_path_from(name, path)) return -errno;
    ms_int index = free_entry();
    if (index < 0) return -ENOMEM;
    FILE *stream = fopen(path, writes ? "a" : "r");
    if (!stream) return -errno;
    bool is_folder = fstat(fileno(stream), &status) == 0 && S_ISDIR(status.st_mode);
    char *kept_path = is_folder ? NULL : strdup(path);
    if (!kept_path) {
        fclose(stream);
        return is_folder ? -EISDIR : -ENOMEM;
    }
    files[index] = (OpenFile){stream, kept_path, writes};
    return FIRST_FILE + index;
}

/* The standard streams stay open. */
ms_int ms_close(ms_int handle) {
    OpenFile *file = file_at(handle);
    if (!file) return handle >= STDIN && handle <= STDERR ? 0 : -EBADF;
    int error = fclose(file->stream) ? errno : 0;
    free(file->path);
    *file = (OpenFile){0};
    return outcome(error);
}

/* Reads the descriptor, since fread would wait until the buffer is full. */
ms_value ms_read(ms_int handle) {
    static char buffer[BUFFER_SIZE];
    FILE *stream = stream_at(handle, false);
    if (!stream) return MS_SMALL(-EBADF);
    if (handle == STDIN) show_output_so_far();
    ssize_t count;
    do count = read(fileno(stream), buffer, sizeof buffer);
    while (count < 0 && errno == EINTR);
    return count < 0 ? MS_SMALL(-errno) : ms_byte_array_from(buffer, (size_t)count);
}

ms_int ms_seek(ms_int handle, ms_int position) {
    FILE *stream = stream_at(handle, false);
    if (!stream) return -EBADF;
    return lseek(fileno(stream), position, SEEK_SET) < 0 ? -errno : 0;
}

ms_int ms_write_bytes(MSBytes content, ms_int handle) {
    FILE *stream = stream_at(handle, true);
    size_t size = (size_t)content.size;
    if (!stream) return -EBADF;
    if (handle == STDERR) show_output_so_far();
    int error = take_unreported(handle);
    if (!error && size && fwrite(content.bytes, 1, size, stream) < size) error = errno;
    return outcome(error);
}

static ms_int write_encoded(MSText text, ms_int handle) {
    size_t length;
    char *bytes = ms_utf8_from_text(text, &length);
    ms_int result = ms_write_bytes((MSBytes){(ms_u8 *)bytes, (ms_int)length}, handle);
    free(bytes);
    return result;
}

/* ASCII goes straight into the stream's buffer. Standard error has none. */
ms_int ms_write_text(MSText text, ms_int handle) {
    FILE *stream = stream_at(handle, true);
    if (!stream || handle == STDERR || unreported) return write_encoded(text, handle);
    if (ms_ascii_prefix(text) < text.size) return write_encoded(text, handle);
    if (!text.is_wide && text.size > SHORT_TEXT)
        return ms_write_bytes((MSBytes){text.elements, text.size}, handle);
    for (ms_int index = 0; index < text.size; index++)
        if (PUT_BYTE((int)ms_text_at(text, index), stream) == EOF) return outcome(errno);
    return 0;
}

ms_int ms_write_character(ms_u32 code_point, ms_int handle) {
    return ms_write_text((MSText){&code_point, 1, true}, handle);
}

ms_int ms_flush(ms_int handle) {
    FILE *stream = stream_at(handle, true);
    return stream ? outcome(flush_channel(handle, stream)) : -EBADF;
}

/* The descriptor, once all is written, of a regular file that the program opened. Otherwise -1,
 * with a failure or 0 as the result. */
static int regular_file(ms_int handle, ms_int *result) {
    FILE *stream = stream_at(handle, true);
    struct stat status;
    *result = stream ? 0 : -EBADF;
    if (!stream || handle < FIRST_FILE) return -1;
    if (fstat(fileno(stream), &status)) *result = -errno;
    if (*result || !S_ISREG(status.st_mode)) return -1;
    *result = ms_flush(handle);
    return *result ? -1 : fileno(stream);
}

ms_int ms_truncate(ms_int handle, ms_int size) {
    ms_int result;
    int file = regular_file(handle, &result);
    return file >= 0 && ftruncate(file, size) ? -errno : result;
}

ms_int ms_overwrite(ms_int handle, ms_int position) {
    ms_int result;
    int file = regular_file(handle, &result);
    if (file < 0) return result;
    if (fcntl(file, F_SETFL, fcntl(file, F_GETFL) & ~O_APPEND)) return -errno;
    return lseek(file, position, SEEK_SET) < 0 ? -errno : 0;
}

ms_value ms_describe_failure(ms_int failure) {
    const char *words = strerror(failure > -4096 && failure < 0 ? (int)-failure : EINVAL);
    return ms_string_from_utf8(words, strlen(words));
}
