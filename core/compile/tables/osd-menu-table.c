#include "compile/tables/osd-menu-table.h"

#include "compile/osd-navigation.h"
#include "compile/osd-uses.h"
#include "osd.h"

static guint add(OsdTableWriter *writer, const GByteArray *record) {
    return osd_table_writer_add(writer, OSD_PART_SCREENS, record);
}

static guint add_list(OsdTableWriter *writer, GByteArray *records, guint8 end) {
    if (records->len > 0)
        osd_record_byte(records, end);
    return add(writer, records);
}

static void record_test(GByteArray *record, const OsdTest *test, gboolean is_last) {
    osd_record_byte(record, test->subject | (test->negated ? OSD_TEST_NEGATED : 0) |
                                (test->ends_term ? OSD_TEST_ENDS_TERM : 0) |
                                (is_last ? OSD_TEST_ENDS_ALL : 0));
    osd_record_name(record, (const OsdNamed *)test->setting);
    osd_record_word(record, test->low - (test->setting != NULL ? test->setting->min : 0));
    osd_record_word(record, test->high - test->low);
}

guint osd_write_condition(OsdTableWriter *writer, const OsdCondition *condition) {
    static const OsdTest never = {OSD_SUBJECT_FOCUS, NULL, 0, G_MAXUINT8, TRUE, TRUE};
    g_autoptr(GByteArray) record = g_byte_array_new();
    if (condition != NULL && condition->count == 0)
        record_test(record, &never, TRUE);
    for (guint i = 0; condition != NULL && i < condition->count; i++)
        record_test(record, &condition->tests[i], i + 1 == condition->count);
    return add(writer, record);
}

guint osd_write_script(OsdTableWriter *writer, GBytes *script) {
    if (script == NULL)
        return 0;
    g_autoptr(GByteArray) record = g_bytes_unref_to_array(g_bytes_ref(script));
    return add(writer, record);
}

static guint write_instructions(OsdTableWriter *writer, const GPtrArray *instructions) {
    g_autoptr(GByteArray) record = g_byte_array_new();
    OSD_EACH (const OsdInstruction, one, instructions) {
        osd_record_byte(record, one->kind);
        osd_record_name(record, one->target);
        if (one->kind == OSD_DO_SET)
            osd_record_word(record, one->value - ((const OsdSetting *)one->target)->min);
    }
    return add_list(writer, record, OSD_DO_END);
}

static guint write_bindings(OsdTableWriter *writer, const GPtrArray *bindings) {
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdKeyBinding, binding, bindings) {
        osd_record_byte(records, binding->key);
        osd_record_word(records, osd_write_condition(writer, binding->condition));
        osd_record_word(records, write_instructions(writer, binding->instructions));
        osd_record_byte(records, binding->then);
    }
    return add_list(writer, records, OSD_NONE);
}

static guint write_first(OsdTableWriter *writer, const OsdItem *item) {
    g_autofree OsdCondition *always =
        osd_condition_new(&(OsdTest){.subject = OSD_SUBJECT_FOCUS, .high = G_MAXUINT8}, 1);
    return item->can_be_first ? osd_write_condition(writer, item->first ? item->first : always) : 0;
}

static guint write_rules(OsdTableWriter *writer, const OsdScreen *screen) {
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdItem, item, screen->items) {
        osd_record_word(records, osd_write_condition(writer, item->shown));
        osd_record_word(records, osd_write_condition(writer, item->enabled));
        osd_record_word(records, osd_write_condition(writer, item->takes_focus));
        osd_record_word(records, write_first(writer, item));
        osd_record_word(records, write_instructions(writer, item->instructions));
        osd_record_name(records, (const OsdNamed *)item->asks);
        osd_record_name(records, (const OsdNamed *)item->page);
        osd_record_byte(records, item->adjusts);
    }
    return add(writer, records);
}

static guint write_neighbours(OsdTableWriter *writer, const OsdGrid *grid) {
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdItem, item, grid->screen->items) {
        for (guint key = OSD_KEY_UP; key <= OSD_NEIGHBOURS; key++) {
            const gboolean turns = grid->mirrored && (key == OSD_KEY_LEFT || key == OSD_KEY_RIGHT);
            osd_record_byte(
                records, item->neighbours[(turns ? OSD_KEY_LEFT + OSD_KEY_RIGHT - key : key) - 1]);
        }
    }
    return add(writer, records);
}

static guint write_more(OsdTableWriter *writer, const OsdScene *scene) {
    const OsdScreen *screen = scene->grid->screen;
    const OsdList *list = &screen->list;
    g_autoptr(GByteArray) record = g_byte_array_new();
    osd_record_byte(record, (screen->is_popup ? OSD_SCREEN_POPUP : 0) |
                                (screen->is_busy ? OSD_SCREEN_BUSY : 0) |
                                (screen->has_tabs ? OSD_SCREEN_PAGE : 0) |
                                (screen->timed_by_setting ? OSD_SCREEN_TIMED_BY_SETTING : 0));
    osd_record_word(record, osd_screen_has_rules(screen) ? write_rules(writer, screen) : 0);
    osd_record_word(record, screen->has_neighbours ? write_neighbours(writer, scene->grid) : 0);
    osd_record_word(record, write_bindings(writer, screen->bindings));
    g_byte_array_append(record, OSD_BYTES(list->first, list->end, list->slots, list->pitch));
    osd_record_word(record, osd_write_script(writer, scene->reveal));
    osd_record_word(record, osd_write_script(writer, scene->look));
    osd_record_word(record, screen->wander_ms);
    osd_record_word(record, osd_write_condition(writer, screen->stands));
    return add(writer, record);
}

/* One with too many openers is an error, and the preview could not find its way back from it. */
static const OsdNamed *screen_to_open(const OsdRamPlan *ram, const OsdItem *item) {
    if (item->opens == NULL || 1U << ram->openers[item->opens->named.index].width > OSD_MAX_OPENERS)
        return NULL;
    return &item->opens->named;
}

void osd_record_menu(OsdTableWriter *writer, GByteArray *record, const OsdScene *scene,
                     const OsdRamPlan *ram) {
    const OsdScreen *screen = scene->grid->screen;
    osd_record_word(record, write_more(writer, scene));
    osd_record_byte(record, screen->items->len);
    OSD_EACH (const OsdItem, item, screen->items) {
        osd_record_name(record, (const OsdNamed *)item->setting);
        osd_record_name(record, screen_to_open(ram, item));
        osd_record_name(record, item->action);
    }
}

static guint write_ways(OsdTableWriter *writer, OsdJob *job, const OsdRamPlan *ram) {
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdScreen, screen, job->project->screens) {
        g_autoptr(GArray) openers = osd_find_openers(job->project, screen);
        if (openers->len > OSD_MAX_OPENERS)
            osd_job_error(job, screen->family->named.element,
                          "%u items open the screen '%s'; the most is %d", openers->len,
                          screen->family->named.id, OSD_MAX_OPENERS);
        g_autoptr(GByteArray) list = g_byte_array_new();
        g_byte_array_append(list, (const guint8 *)openers->data,
                            MIN(openers->len, OSD_MAX_OPENERS) * sizeof(OsdOpener));
        osd_record_byte(list, OSD_NONE);
        osd_record_bits(records, ram->openers[screen->named.index]);
        osd_record_word(records, add(writer, list));
        osd_record_name(records, &screen->family->named);
    }
    return add(writer, records);
}

static guint write_standing(OsdTableWriter *writer, const OsdProject *project) {
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdScreen, screen, project->screens) {
        if (screen->stands == NULL)
            continue;
        osd_record_name(records, &screen->named);
        osd_record_word(records, osd_write_condition(writer, screen->stands));
    }
    return add_list(writer, records, OSD_NONE);
}

void osd_write_menus(OsdTableWriter *writer, OsdJob *job, const OsdRamPlan *ram) {
    const OsdProject *project = job->project;
    writer->head[OSD_HEAD_WAYS] = write_ways(writer, job, ram);
    osd_write_keys(writer, project);
    writer->head[OSD_HEAD_BINDINGS] = write_bindings(writer, project->bindings);
    writer->head[OSD_HEAD_STANDING] = write_standing(writer, project);
    writer->head[OSD_HEAD_START_SCREEN] = osd_name_byte((const OsdNamed *)project->start);
    writer->head[OSD_HEAD_POWER_ON_SCREEN] = osd_name_byte((const OsdNamed *)project->power_on);
}
