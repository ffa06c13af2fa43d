/* osdsmith as a stranger gets it: installed and moved, from its package, or from a clone. */
#include "installed.h"
#include "osd-test.h"

#define DESIGN                                                                                     \
    "osdsmith new t.osdproj --template world-tv --chip tw8806\n"                                   \
    "osdsmith check t.osdproj\n"                                                                   \
    "osdsmith render t.osdproj --lang zh --keys down,right -o t.ppm\n"                             \
    "osdsmith export t.osdproj -o out\n"
#define FIRMWARE                                                                                   \
    "make -s -C out/firmware\n"                                                                    \
    "osdsmith render t.osdproj --keys down,right -o t.ppm\n"                                       \
    "osdsmith run out/firmware/demo.ihx --project t.osdproj --keys down,right -o run.ppm\n"        \
    "cmp t.ppm run.ppm\n"

static void test_moved_tree(void) {
    installed_set_up();
    installed_run("cp -a \"$PREFIX\" 'mes outils é'; rm -r \"$PREFIX\"; mkdir links\n"
                  "ln -s ~/'mes outils é'/bin/osdsmith links; PATH=~/links:$PATH\n" DESIGN
                  "LD_DEBUG=files osdsmith chips >chips 2>loaded\n"
                  "\"$BUILD/app/osdsmith\" chips | cmp - chips\n"
                  "test $(grep -c \"libgtk\\|$(realpath \"$BUILD\")\" loaded) = 0");
}

static void test_editor_finds_its_library(void) {
    installed_set_up();
    installed_run("ldd \"$PREFIX/bin/osdsmith-editor\" | grep \"$PREFIX.*libosdsmith\"\n"
                  "rm \"$PREFIX/bin/osdsmith-editor\"\n"
                  "(osdsmith edit 2>&1 || true) | grep 'it is not installed'");
}

static void test_data_files(void) {
    installed_set_up();
    installed_run("cd \"$PREFIX/share\"\n"
                  "desktop-file-validate applications/osdsmith.desktop\n"
                  "appstreamcli validate --no-net metainfo/*.xml\n"
                  "xmllint --noout icons/hicolor/scalable/apps/osdsmith.svg\n"
                  "XDG_DATA_DIRS=$PWD update-mime-database mime\n"
                  "grep -F 'application/x-osdsmith-project:*.osdproj' mime/globs2\n"
                  "xmllint --noout --relaxng osdsmith/schema/osdproject.rng "
                  "osdsmith/templates/*.osdproj\n"
                  "osdsmith font info osdsmith/fonts/sans.osdfont\n"
                  "test -f osdsmith/panels/svga.osdpanel\n"
                  "man --warnings -l man/man1/osdsmith.1 >~/page 2>~/warnings\n"
                  "test ! -s ~/warnings; grep 'strings import' ~/page; grep -e --keys= ~/page");
}

static void test_completion(void) {
    installed_set_up();
    installed_run(
        "set +ex; . /usr/share/bash-completion/bash_completion\n"
        ". \"$PREFIX/share/bash-completion/completions/osdsmith\"\n"
        "offers() {\n"
        "  COMP_LINE=$1 COMP_POINT=${#1}; read -ra COMP_WORDS <<<\"${1//=/ = }\"\n"
        "  COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _osdsmith 2>/dev/null\n"
        "  [[ ${COMPREPLY[*]} == \"$2\" ]] || { echo \"$1: ${COMPREPLY[*]}\"; exit 1; }\n"
        "}\n"
        "touch menu.osdproj\n"
        "offers 'osdsmith ren' render; offers 'osdsmith me' menu.osdproj\n"
        "offers 'osdsmith font co' convert; offers 'osdsmith font convert --fal' --fallback=\n"
        "offers 'osdsmith new --chip mt' mtv130; offers 'osdsmith render --panel=ht' ht17e12-200");
}

/* The manual's own commands, with nothing of the repository but the plugin's folder. */
static void test_plugin_from_outside(void) {
    installed_set_up();
    installed_run("osdsmith new t.osdproj --chip max7456\n"
                  "osdsmith render t.osdproj -o shipped.ppm\n"
                  "find \"$PREFIX\" -name max7456.so -delete\n"
                  "test $(osdsmith chips | grep -c max7456) = 0\n"
                  "cp -r \"$SOURCE/plugins/max7456\" .");
    g_autofree char *commands = manual_commands("docs/plugins.md", "## Building it");
    g_autofree char *script = g_strconcat(
        "export PKG_CONFIG_PATH=$(dirname \"$(find \"$PREFIX\" -name osdsmith.pc)\")\n", commands,
        "cd; osdsmith render t.osdproj -o outside.ppm; cmp outside.ppm shipped.ppm\n"
        "osdsmith export t.osdproj -o out; test -f out/firmware/osd_max7456.c -a -f out/font.mcm",
        NULL);
    installed_run(script);
}

static void test_package(void) {
    installed_run("package=$(\"$SOURCE/data/make-deb\" \"$BUILD\" .)\n"
                  "test $(dpkg-deb -f \"$package\" Depends | grep -c gtk) = 0\n"
                  "dpkg-deb -f \"$package\" Recommends | grep libgtk-3\n"
                  "mkdir -p root/var/lib/dpkg; touch root/var/lib/dpkg/status\n"
                  "PATH=$PATH:/usr/sbin:/sbin dpkg --root=root --log=log --force-depends "
                  "--force-not-root -i \"$package\"\n"
                  "mv root/usr \"$PREFIX\"\n" DESIGN FIRMWARE);
}

static void test_clone(void) {
    installed_run("git clone -q \"file://$SOURCE\" checkout\n"
                  "meson setup -Deditor=disabled --buildtype=plain --prefix \"$PREFIX\" "
                  "checkout/build checkout\n"
                  "meson install -C checkout/build\n"
                  "rm -rf checkout\n" DESIGN FIRMWARE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/install/moved-tree", test_moved_tree);
    g_test_add_func("/install/editor", test_editor_finds_its_library);
    g_test_add_func("/install/data-files", test_data_files);
    g_test_add_func("/install/completion", test_completion);
    g_test_add_func("/install/plugin-from-outside", test_plugin_from_outside);
    g_test_add_func("/install/package", test_package);
    if (osd_test_long())
        g_test_add_func("/install/clone", test_clone);
    return g_test_run();
}
