/* Reflection that only reads. The linker keeps only what a program uses. */
#ifndef MS_PRIMITIVES_REFLECTION_H
#define MS_PRIMITIVES_REFLECTION_H

#include "control.h"
#include "objects.h"

/* Declines if the selector takes another number of arguments. */
ms_value ms_perform(ms_site site, ms_value receiver, ms_value selector, const ms_value *arguments,
                    size_t count, MSEntrance entrance);
ms_value ms_perform_with_array(ms_site site, ms_value receiver, ms_value selector,
                               ms_value arguments, MSEntrance entrance);

#define MS_PERFORM(name, entrance, arity)                                                   \
    MS_INLINE ms_value name##arity(ms_site site, ms_value receiver,                         \
                                   ms_value selector MS_ARGUMENTS##arity(MS_ARGUMENT_PARAMETER)) { \
        const ms_value operands[] = {receiver MS_ARGUMENTS##arity(MS_PASS_ARGUMENT)};       \
        return ms_perform(site, receiver, selector, operands + 1, arity, entrance);         \
    }
#define MS_PERFORM_PRIMITIVES(name, entrance)                                                   \
    MS_PERFORM(name, entrance, 0)                                                               \
    MS_PERFORM(name, entrance, 1)                                                               \
    MS_PERFORM(name, entrance, 2)                                                               \
    MS_PERFORM(name, entrance, 3)                                                               \
    MS_INLINE ms_value name##_with_arguments(ms_site site, ms_value receiver, ms_value selector, \
                                             ms_value arguments) {                              \
        return ms_perform_with_array(site, receiver, selector, arguments, entrance);            \
    }
MS_PERFORM_PRIMITIVES(ms_perform, MS_GENERAL)
MS_PERFORM_PRIMITIVES(ms_typed_perform, MS_TYPED)

bool ms_responds_to(ms_value receiver, ms_value selector);
bool ms_can_understand(ms_value class_object, ms_value selector);
bool ms_is_kind_of(ms_value receiver, ms_value class_object);
bool ms_includes_behavior(ms_value class_object, ms_value ancestor);
ms_value ms_class_name(ms_value class_object);
ms_value ms_superclass_at(ms_value class_object, ms_int index);
ms_value ms_class_at(ms_int index);
ms_value ms_slot_name_at(ms_value class_object, ms_int index);
ms_value ms_slot_at(ms_value receiver, ms_int index);
void ms_replace_contents(ms_site site, ms_value copy, ms_value closure);

#endif
