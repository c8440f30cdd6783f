#include "msc.h"

MSC_PRIMITIVE(Counter, doubled) { return msc_integer(2 * msc_as_integer(msc_send(self, "count"))); }
