#include "editing/elements/osd-page.h"

#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"

const OsdElement *osd_page_shown(const OsdDocument *document, const OsdElement *chosen) {
    const OsdElement *root = document->root;
    const OsdElement *page = chosen;
    if (page == NULL)
        page = osd_declared_find(root, "screen", osd_element_get(root, "start"));
    if (page == NULL)
        page = osd_element_child(root, "screen");
    if (page == NULL)
        return osd_element_child(root, "popup");
    const OsdElement *tabs = osd_element_child(page, "tabs");
    return tabs != NULL && osd_element_child(tabs, "tab") != NULL ? osd_element_child(tabs, "tab")
                                                                  : page;
}

const OsdElement *osd_page_for(const OsdDocument *document, const OsdElement *element,
                               const OsdElement *chosen) {
    const OsdElement *top = element != NULL ? osd_element_top(element) : NULL;
    const OsdElement *shown = osd_page_shown(document, chosen);
    if (osd_element_is_one_of(top, "part style") && shown != NULL &&
        osd_declared_first_use(top, osd_element_top(shown)) == NULL)
        element = osd_declared_first_use(top, document->root);
    while (element != NULL && !osd_element_is_one_of(element, "screen popup tab"))
        element = element->parent;
    return element != NULL && osd_element_is_in(chosen, element) ? chosen : element;
}
