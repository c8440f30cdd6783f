/* The standard streams and open files, and the end of a program.
 *
 * A failure is answered as the negative of its errno. Handles 0, 1 and 2 are the standard streams.
 */
#ifndef MS_PRIMITIVES_SYSTEM_H
#define MS_PRIMITIVES_SYSTEM_H

#include "../text.h"

/* For an executable: keeps its command line, and sets up buffering and signals. */
void ms_system_start(int argc, char **argv);

/* Answers false, having said why, if output was lost. A closed pipe is no loss. */
bool ms_flush_all(void);

ms_int ms_open(MSBytes name, bool writes);
ms_int ms_close(ms_int handle);
ms_value ms_read(ms_int handle);
ms_int ms_seek(ms_int handle, ms_int position);
ms_int ms_write_character(ms_u32 code_point, ms_int handle);
ms_int ms_write_text(MSText text, ms_int handle);
ms_int ms_write_bytes(MSBytes content, ms_int handle);
ms_int ms_flush(ms_int handle);
ms_int ms_truncate(ms_int handle, ms_int size);
ms_int ms_overwrite(ms_int handle, ms_int position);
ms_value ms_describe_failure(ms_int failure);
__attribute__((noreturn)) void ms_exit(ms_int status);

/* The words of the command line after the program's name, then NULL. */
extern char **ms_command_words;

enum { MS_PATH_SIZE = 4096 };

/* Copies a name, with a final NUL. Answers false, having set errno, if it cannot be a path. */
bool ms_path_from(MSBytes name, char path[MS_PATH_SIZE]);

#endif
