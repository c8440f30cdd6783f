/* Folders, the command line, the environment and clocks. Failures are answered as in system.h. */
#ifndef MS_PRIMITIVES_SURROUNDINGS_H
#define MS_PRIMITIVES_SURROUNDINGS_H

#include "../instance.h"

ms_int ms_status(MSBytes name, ms_int field);
ms_value ms_list(MSBytes name);
ms_int ms_make_directory(MSBytes name);
ms_int ms_remove(MSBytes name);
ms_int ms_rename(MSBytes old_name, MSBytes new_name);
ms_value ms_working_directory(void);

ms_value ms_arguments(void);
ms_value ms_environment(void);

ms_int ms_wall_clock(void);
ms_int ms_steady_clock(void);
ms_int ms_offset_at(ms_int second);
ms_int ms_sleep(ms_int nanoseconds);

#endif
