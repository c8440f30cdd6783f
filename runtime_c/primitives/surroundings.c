#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif
#include "surroundings.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "system.h"
#include "text.h"

extern char **environ;

enum { KIND, SIZE, MODIFIED, IS_LINK };
enum { NANOSECONDS_PER_SECOND = 1000000000 };

/* Beyond this many seconds from 1970, the local time zone is taken to be Greenwich. */
#define LAST_ZONED_SECOND ((ms_int)1 << 40)

/* Appends a name and its NUL to a ByteArray. */
static void append_name(ms_value list, const char *name) {
    ms_int end = ms_bytes_of(list).size;
    size_t length = strlen(name) + 1;
    ms_resize(list, 0, end + (ms_int)length);
    memcpy(ms_bytes_of(list).bytes + end, name, length);
}

static ms_value name_list(char **names) {
    ms_value list = ms_instantiate(MS_BYTE_ARRAY_CLASS, 0);
    for (; names && *names; names++) append_name(list, *names);
    return list;
}

ms_int ms_status(MSBytes name, ms_int field) {
    char path[MS_PATH_SIZE];
    struct stat found;
    if (!ms_path_from(name, path) || (field < IS_LINK ? stat : lstat)(path, &found)) return -errno;
    switch (field) {
    case KIND: return S_ISREG(found.st_mode) ? 0 : S_ISDIR(found.st_mode) ? 1 : 2;
    case SIZE: return found.st_size;
    case MODIFIED: return found.st_mtime < 0 ? 0 : found.st_mtime;
    default: return S_ISLNK(found.st_mode);
    }
}

ms_value ms_list(MSBytes name) {
    char path[MS_PATH_SIZE];
    DIR *folder = ms_path_from(name, path) ? opendir(path) : NULL;
    if (!folder) return MS_SMALL(-errno);
    ms_value list = name_list(NULL);
    for (struct dirent *entry; errno = 0, entry = readdir(folder);)
        if (strcmp(entry->d_name, ".") && strcmp(entry->d_name, ".."))
            append_name(list, entry->d_name);
    int error = errno;
    closedir(folder);
    return error ? MS_SMALL(-error) : list;
}

ms_int ms_make_directory(MSBytes name) {
    char path[MS_PATH_SIZE];
    return !ms_path_from(name, path) || mkdir(path, 0777) ? -errno : 0;
}

ms_int ms_remove(MSBytes name) {
    char path[MS_PATH_SIZE];
    return !ms_path_from(name, path) || remove(path) ? -errno : 0;
}

ms_int ms_rename(MSBytes old_name, MSBytes new_name) {
    char old_path[MS_PATH_SIZE], new_path[MS_PATH_SIZE];
    if (!ms_path_from(old_name, old_path) || !ms_path_from(new_name, new_path)) return -errno;
    return rename(old_path, new_path) ? -errno : 0;
}

ms_value ms_working_directory(void) {
    char path[MS_PATH_SIZE];
    return getcwd(path, sizeof path) ? ms_byte_array_from(path, strlen(path)) : MS_SMALL(-errno);
}

ms_value ms_arguments(void) { return name_list(ms_command_words); }

ms_value ms_environment(void) { return name_list(environ); }

static ms_int read_clock(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (ms_int)now.tv_sec * NANOSECONDS_PER_SECOND + now.tv_nsec;
}

ms_int ms_wall_clock(void) { return read_clock(CLOCK_REALTIME); }

ms_int ms_steady_clock(void) { return read_clock(CLOCK_MONOTONIC); }

ms_int ms_offset_at(ms_int second) {
    time_t moment = second;
    struct tm local;
    if (second > LAST_ZONED_SECOND || second < -LAST_ZONED_SECOND) return 0;
    return localtime_r(&moment, &local) ? local.tm_gmtoff : 0;
}

ms_int ms_sleep(ms_int nanoseconds) {
    struct timespec left = {nanoseconds / NANOSECONDS_PER_SECOND,
                            nanoseconds % NANOSECONDS_PER_SECOND};
    while (nanosleep(&left, &left) && errno == EINTR) continue;
    return 0;
}
