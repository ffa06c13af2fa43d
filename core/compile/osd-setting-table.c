#include "compile/osd-setting-table.h"

#include "osd.h"
#include "osd_format.h"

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
    OSD_EACH (const OsdNamed, option, setting->options)
        osd_record_word(record, claim_key(job, taken, "option", option, OPTION_KEY_BYTES));
    return osd_table_writer_add(writer, OSD_PART_SETTINGS, record);
}

static void write_language_setting(OsdTableWriter *writer, const OsdSetting *setting) {
    writer->bytes->data[OSD_HEAD_LANGUAGE_SETTING] = setting ? setting->named.index : OSD_NONE;
    if (setting == NULL)
        return;
    g_autoptr(GByteArray) record = g_byte_array_new();
    OSD_EACH (const OsdOption, option, setting->options)
        osd_record_byte(record, option->language != NULL ? option->language->named.index : 0);
    const guint place = osd_table_writer_add(writer, OSD_PART_SETTINGS, record);
    osd_put_word(writer->bytes->data + OSD_HEAD_OPTION_LANGUAGES, place);
}

void osd_write_settings(OsdTableWriter *writer, OsdJob *job, const OsdRamPlan *ram) {
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdSetting, setting, job->project->settings) {
        const gboolean is_choice = setting->options != NULL;
        const guint range = setting->max - setting->min;
        const guint key =
            claim_key(job, taken, is_choice ? "choice" : "number", &setting->named, OSD_STORE_KEY);
        osd_record_word(records, (guint)setting->min);
        osd_record_word(records, range);
        osd_record_word(records, is_choice ? 0 : setting->step);
        osd_record_word(records, setting->initial - setting->min);
        osd_record_bits(records, ram->settings[setting->named.index]);
        osd_record_word(records, key);
        osd_record_byte(records, key >> 16);
        osd_record_word(records, write_option_keys(writer, job, setting));
    }
    const guint place = osd_table_writer_add(writer, OSD_PART_SETTINGS, records);
    osd_put_word(writer->bytes->data + OSD_HEAD_SETTINGS, place);
    writer->bytes->data[OSD_HEAD_SETTING_COUNT] = job->project->settings->len;
    write_language_setting(writer, job->project->language_setting);
}
