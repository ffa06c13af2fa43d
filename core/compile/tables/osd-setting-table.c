#include "compile/tables/osd-setting-table.h"

enum { OPTION_KEY_BYTES = 2, SHA256_BYTES = 32 };

/* Blocks in users' EEPROMs hold these keys, so the way that they are made must never change. */
static guint make_key(const char *kind, const char *id, guint bytes) {
    g_autofree char *name = osd_id_to_c_name(id);
    g_autofree char *text = g_strconcat(kind, " ", name, NULL);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)text, -1);
    guint8 digest[SHA256_BYTES];
    g_checksum_get_digest(checksum, digest, &(gsize){sizeof digest});
    guint key = 0;
    for (guint i = 0; i < bytes; i++)
        key |= (guint)digest[i] << 8 * i;
    return key;
}

static guint claim_key(OsdJob *job, GHashTable *taken, const char *kind, const OsdNamed *named,
                       guint bytes) {
    const guint key = make_key(kind, named->id, bytes);
    const OsdNamed *other = g_hash_table_lookup(taken, GUINT_TO_POINTER(key));
    if (other != NULL)
        osd_job_error(job, named->element,
                      "the ids '%s' and '%s' happen to get the same key in the block of settings; "
                      "rename one",
                      other->id, named->id);
    g_hash_table_insert(taken, GUINT_TO_POINTER(key), (gpointer)named);
    return key;
}

static guint write_option_keys(OsdTableWriter *writer, OsdJob *job, const OsdSetting *setting) {
    if (setting->options == NULL)
        return 0;
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_autoptr(GByteArray) record = g_byte_array_new();
    OSD_EACH (const OsdOption, option, setting->options)
        osd_record_word(record,
                        option->character != 0
                            ? option->character
                            : claim_key(job, taken, "option", &option->named, OPTION_KEY_BYTES));
    return osd_table_writer_add(writer, OSD_PART_SETTINGS, record);
}

static void write_language_setting(OsdTableWriter *writer, const OsdSetting *setting) {
    writer->head[OSD_HEAD_LANGUAGE_SETTING] = osd_name_byte((const OsdNamed *)setting);
    if (setting == NULL)
        return;
    g_autoptr(GByteArray) record = g_byte_array_new();
    OSD_EACH (const OsdOption, option, setting->options)
        osd_record_byte(record, option->language != NULL ? option->language->named.index : 0);
    writer->head[OSD_HEAD_OPTION_LANGUAGES] =
        osd_table_writer_add(writer, OSD_PART_SETTINGS, record);
}

gboolean osd_setting_is_stored(const OsdSetting *setting) {
    return osd_setting_holds_value(setting) && !setting->is_reading;
}

static guint8 find_flags(const OsdProject *project, const OsdSetting *setting) {
    guint8 flags = (setting->wraps ? OSD_SETTING_WRAPS : 0) |
                   (setting->is_reading ? OSD_SETTING_READING : 0) |
                   (osd_setting_is_text(setting) ? OSD_SETTING_TEXT : 0);
    OSD_EACH (const OsdSetting, other, project->values) {
        if (other->per == setting || other->min_from == setting || other->max_from == setting ||
            (other->banks != NULL && g_ptr_array_find(other->banks, setting, NULL)))
            flags |= OSD_SETTING_SWEEPING;
    }
    for (guint role = OSD_ROLE_X; role <= OSD_ROLE_INPUT_MODE; role++)
        flags |= project->roles[role] == setting ? OSD_SETTING_MOVES_OSD : 0;
    return flags;
}

static guint write_links(OsdTableWriter *writer, const OsdSetting *setting) {
    const GPtrArray *parts = osd_setting_is_text(setting) ? setting->characters : setting->banks;
    if (parts == NULL && setting->min_from == NULL && setting->max_from == NULL)
        return 0;
    g_autoptr(GByteArray) record = g_byte_array_new();
    osd_record_name(record, (const OsdNamed *)setting->per);
    osd_record_name(record, (const OsdNamed *)setting->min_from);
    osd_record_name(record, (const OsdNamed *)setting->max_from);
    osd_record_name(record, parts != NULL && parts->len > 0 ? parts->pdata[0] : NULL);
    osd_record_byte(record, parts != NULL ? parts->len : 0);
    osd_record_byte(record, setting->align == OSD_ALIGN_CENTRE  ? OSD_SPAN_CENTRE
                            : setting->align == OSD_ALIGN_RIGHT ? OSD_SPAN_RIGHT
                                                                : 0);
    return osd_table_writer_add(writer, OSD_PART_SETTINGS, record);
}

static void write_stored(OsdTableWriter *writer, OsdJob *job) {
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdSetting, setting, job->project->values) {
        if (!osd_setting_is_stored(setting))
            continue;
        const guint key = claim_key(job, taken, setting->options != NULL ? "choice" : "number",
                                    &setting->named, OSD_STORE_KEY);
        osd_record_word(records, key);
        osd_record_byte(records, key >> 16);
        osd_record_name(records, &setting->named);
    }
    writer->head[OSD_HEAD_STORED] = osd_table_writer_add(writer, OSD_PART_SETTINGS, records);
    writer->head[OSD_HEAD_STORED_COUNT] = records->len / OSD_STORED_RECORD;
}

void osd_write_settings(OsdTableWriter *writer, OsdJob *job, const OsdRamPlan *ram) {
    const OsdProject *project = job->project;
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdSetting, setting, project->values) {
        osd_record_word(records, (guint)setting->min);
        osd_record_word(records, setting->max - setting->min);
        osd_record_word(records, MIN((guint)setting->step, (guint)(setting->max - setting->min)));
        osd_record_word(records, setting->initial - setting->min);
        osd_record_bits(records, ram->settings[setting->named.index]);
        osd_record_byte(records, find_flags(project, setting));
        osd_record_word(records, write_option_keys(writer, job, setting));
        osd_record_word(records, write_links(writer, setting));
    }
    writer->head[OSD_HEAD_SETTINGS] = osd_table_writer_add(writer, OSD_PART_SETTINGS, records);
    writer->head[OSD_HEAD_SETTING_COUNT] = project->settings->len;
    writer->head[OSD_HEAD_VALUE_COUNT] = project->values->len;
    writer->head[OSD_HEAD_THEME_SETTING] =
        osd_name_byte((const OsdNamed *)project->roles[OSD_ROLE_THEME]);
    writer->head[OSD_HEAD_TIMEOUT_SETTING] =
        osd_name_byte((const OsdNamed *)project->roles[OSD_ROLE_TIMEOUT]);
    write_stored(writer, job);
    write_language_setting(writer, project->language_setting);
}
