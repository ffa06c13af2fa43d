#include "editing/resources/osd-language-names.h"

#include "editing/elements/osd-declared.h"

const OsdLanguageName osd_language_names[] = {
    {"ar", "Arabic", "العربية", TRUE},
    {"bg", "Bulgarian", "Български", FALSE},
    {"zh", "Chinese", "中文", FALSE},
    {"zh-TW", "Chinese, Traditional", "繁體中文", FALSE},
    {"hr", "Croatian", "Hrvatski", FALSE},
    {"cs", "Czech", "Čeština", FALSE},
    {"da", "Danish", "Dansk", FALSE},
    {"nl", "Dutch", "Nederlands", FALSE},
    {"en", "English", "English", FALSE},
    {"et", "Estonian", "Eesti", FALSE},
    {"fi", "Finnish", "Suomi", FALSE},
    {"fr", "French", "Français", FALSE},
    {"de", "German", "Deutsch", FALSE},
    {"el", "Greek", "Ελληνικά", FALSE},
    {"he", "Hebrew", "עברית", TRUE},
    {"hi", "Hindi", "हिन्दी", FALSE},
    {"hu", "Hungarian", "Magyar", FALSE},
    {"id", "Indonesian", "Indonesia", FALSE},
    {"it", "Italian", "Italiano", FALSE},
    {"ja", "Japanese", "日本語", FALSE},
    {"ko", "Korean", "한국어", FALSE},
    {"lv", "Latvian", "Latviešu", FALSE},
    {"lt", "Lithuanian", "Lietuvių", FALSE},
    {"no", "Norwegian", "Norsk", FALSE},
    {"fa", "Persian", "فارسی", TRUE},
    {"pl", "Polish", "Polski", FALSE},
    {"pt", "Portuguese", "Português", FALSE},
    {"ro", "Romanian", "Română", FALSE},
    {"ru", "Russian", "Русский", FALSE},
    {"sr", "Serbian", "Српски", FALSE},
    {"sk", "Slovak", "Slovenčina", FALSE},
    {"sl", "Slovenian", "Slovenščina", FALSE},
    {"es", "Spanish", "Español", FALSE},
    {"sv", "Swedish", "Svenska", FALSE},
    {"th", "Thai", "ไทย", FALSE},
    {"tr", "Turkish", "Türkçe", FALSE},
    {"uk", "Ukrainian", "Українська", FALSE},
    {"vi", "Vietnamese", "Tiếng Việt", FALSE},
    {NULL, NULL, NULL, FALSE},
};

const OsdLanguageName *osd_language_name_find(const char *code) {
    g_autofree char *first_part = g_strndup(code, strcspn(code, "-_"));
    const OsdLanguageName *found = NULL;
    for (const OsdLanguageName *known = osd_language_names; known->code != NULL; known++) {
        if (osd_language_codes_equal(known->code, code))
            return known;
        found = osd_language_codes_equal(known->code, first_part) ? known : found;
    }
    return found;
}

const char *osd_language_own_name(const char *code) {
    const OsdLanguageName *known = osd_language_name_find(code);
    return known != NULL ? known->own_name : code;
}

char *osd_language_title(const char *code) {
    const OsdLanguageName *known = osd_language_name_find(code);
    return known != NULL ? g_strdup_printf("%s (%s)", known->name, code) : g_strdup(code);
}
