#include "reflection.h"

#include <string.h>

static size_t argument_count(MSText selector) {
    ms_u32 first = selector.size ? ms_text_at(selector, 0) : 0;
    if (first && first < 128 && strchr("-+*/\\<>=~&|,@?%!", (int)first)) return 1;
    size_t colons = 0;
    for (ms_int index = 0; index < selector.size && ms_text_at(selector, index) != ' '; index++)
        colons += ms_text_at(selector, index) == ':';
    return colons;
}

ms_value ms_perform(ms_site site, ms_value receiver, ms_value selector, const ms_value *arguments,
                    size_t count, MSEntrance entrance) {
    if (argument_count(ms_text_of(selector)) != count) return MS_DECLINED;
    return ms_send(site, receiver, selector, arguments, count, entrance);
}

ms_value ms_perform_with_array(ms_site site, ms_value receiver, ms_value selector,
                               ms_value arguments, MSEntrance entrance) {
    MSPart *part = ms_part_of_kind(arguments, MS_VALUES);
    size_t count = (size_t)ms_small_of(part->size);
    return ms_perform(site, receiver, selector, part->elements, count, entrance);
}

bool ms_responds_to(ms_value receiver, ms_value selector) {
    return ms_lookup(ms_behavior_of(receiver), MS_HEADER(selector)->hash);
}

bool ms_can_understand(ms_value class_object, ms_value selector) {
    return ms_lookup(ms_instance_side(class_object), MS_HEADER(selector)->hash);
}

static bool includes(unsigned class_number, unsigned ancestor) {
    if (class_number == ancestor) return true;
    for (const ms_u16 *each = ms_program.classes[class_number].superclasses; *each != MS_NO_CLASS;
         each++)
        if (includes(*each, ancestor)) return true;
    return false;
}

bool ms_is_kind_of(ms_value receiver, ms_value class_object) {
    return includes(ms_class_number_of(receiver), ms_instance_side(class_object));
}

bool ms_includes_behavior(ms_value class_object, ms_value ancestor) {
    return includes(ms_instance_side(class_object), ms_instance_side(ancestor));
}

ms_value ms_class_name(ms_value class_object) {
    const char *name = ms_program.classes[ms_instance_side(class_object)].name;
    return ms_string_from_utf8(name, strlen(name));
}

ms_value ms_superclass_at(ms_value class_object, ms_int index) {
    const ms_u16 *each = ms_program.classes[ms_instance_side(class_object)].superclasses;
    for (; *each != MS_NO_CLASS; each++)
        if (!index--) return (ms_value)ms_program.classes[*each].object;
    return MS_NIL;
}

ms_value ms_class_at(ms_int index) {
    if (index >= ms_program.all_class_count) return MS_NIL;
    return (ms_value)ms_program.classes[ms_program.all_classes[index]].object;
}

ms_value ms_slot_name_at(ms_value class_object, ms_int index) {
    const char *name = ms_program.classes[ms_instance_side(class_object)].slot_names;
    for (; *name && index; index--) name = strchr(name, ' ') + 1;
    return *name ? ms_string_from_utf8(name, strcspn(name, " ")) : MS_DECLINED;
}

static const MSLayout *layout_of(ms_value value) {
    return &ms_program.behaviors[ms_behavior_of(value)].layout;
}

static ms_value *slot_address(ms_value object, ms_int index) {
    return &MS_WORD(object, 1 + 2 * ms_part_count(layout_of(object)) + index);
}

ms_value ms_slot_at(ms_value receiver, ms_int index) {
    const MSLayout *layout = layout_of(receiver);
    if (index >= layout->slot_count) return MS_DECLINED;
    ms_value word = *slot_address(receiver, index);
    if (index >= 64 || !(ms_raw_slots(receiver, layout) >> index & 1)) return word;
    return word == MS_RAW_NIL_BITS ? MS_NIL : ms_float(ms_double_from_bits(word));
}

/* What the block answers for a value, if that is an object with state of the same class. */
static ms_value replacement(ms_site site, ms_value old, ms_value closure) {
    ms_value new = MS_INVOKE(1, site, closure, old);
    unsigned behavior = ms_behavior_of(new);
    return behavior > MS_CLOSURE_CLASS && behavior == ms_behavior_of(old) ? new : old;
}

void ms_replace_contents(ms_site site, ms_value copy, ms_value closure) {
    if (ms_is_read_only(copy) || ms_is_class(copy) || ms_arity(closure) != 1) return;
    const MSLayout *layout = layout_of(copy);
    for (unsigned part = 0; part < layout->value_parts; part++) {
        for (ms_int index = 0; index < ms_small_of(MS_PART(copy, part).size); index++) {
            ms_value old = ((ms_value *)MS_PART(copy, part).elements)[index];
            ms_value new = replacement(site, old, closure);
            if (new == old || index >= ms_small_of(MS_PART(copy, part).size)) continue;
            ms_value *element = (ms_value *)MS_PART(copy, part).elements + index;
            *element = new;
            ms_element_barrier(copy, element, new);
        }
    }
    for (ms_int index = 0; index < layout->slot_count; index++) {
        ms_value old = ms_slot_at(copy, index), new = replacement(site, old, closure);
        if (new == old) continue;
        *slot_address(copy, index) = new;
        ms_slot_barrier(copy, new);
    }
}
