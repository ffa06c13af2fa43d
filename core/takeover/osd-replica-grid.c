/* Replicas that keep the chip's own cells: their zoom, rows and spacing are read off where they
 * lie. */
#include "takeover/osd-replica.h"

#include "chip/osd-compiler.h"

/* The cells of one window, or of a chip's one grid, and the windows that go with them. */
typedef struct {
    OsdSurvey survey; /* Its parts are borrowed. */
    GPtrArray *rows;  /* The first OsdShownCell of each, from the top. */
    guint number;
} Plane;

static guint gcd(guint a, guint b) {
    while (b != 0) {
        const guint rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* The largest number of pixels of which each of a cell's lines is a multiple. */
static guint line_unit(const OsdShownCell *cell) {
    guint unit = cell->line_heights == NULL ? cell->rect.height / cell->height : 0;
    for (guint line = 0; cell->line_heights != NULL && line < cell->height; line++)
        unit = gcd(unit, cell->line_heights[line]);
    return MAX(unit, 1);
}

static gboolean chip_has(const Plane *plane, OsdFeatureId feature, guint value) {
    return osd_chip_feature_nearest(plane->survey.chip, feature, value) == value;
}

/* Beyond the chip's own zoom, rows are doubled. */
static guint choose_zoom(const Plane *plane, OsdFeatureId feature, guint pixels) {
    const guint zoom = MAX(pixels / osd_chip_dot_pixels(plane->survey.chip), 1);
    return zoom % 2 == 0 && !chip_has(plane, feature, zoom) ? zoom / 2 : zoom;
}

static void measure_zoom(const Plane *plane, OsdReplicaManner manner, OsdScreenEffects *screen) {
    guint across = 0;
    guint down = 0;
    OSD_EACH (const OsdShownCell, cell, plane->rows) {
        across = gcd(across, cell->rect.width / cell->width);
        down = gcd(down, line_unit(cell));
    }
    screen->zoom_x = choose_zoom(plane, OSD_FEATURE_ZOOM_X, across);
    screen->zoom_y =
        manner & OSD_REPLICA_NO_ZOOM_DOWN ? 1 : choose_zoom(plane, OSD_FEATURE_ZOOM_Y, down);
}

static void measure_rows(const Plane *plane, OsdGeometry *geometry) {
    const guint line = geometry->dot_pixels * geometry->screen.zoom_y;
    const guint cell_width = geometry->cell_width * geometry->dot_pixels * geometry->screen.zoom_x;
    for (guint row = 0; row < geometry->rows; row++) {
        const OsdShownCell *cell = plane->rows->pdata[row];
        const gboolean is_last = row + 1 == geometry->rows;
        const OsdShownCell *next = plane->rows->pdata[is_last ? row : row + 1];
        OsdRowEffects *own = &geometry->row[row];
        own->wide = (guint)cell->rect.width > cell_width;
        own->tall = line_unit(cell) % (2 * line) == 0;
        own->char_height = MAX(cell->rect.height / (own->tall ? 2 * line : line), 1);
        own->spacing = is_last ? geometry->row[MAX(row, 1) - 1].spacing
                               : (guint)MAX(next->rect.y - cell->rect.y - cell->rect.height, 0);
    }
}

static void place_cells(const Plane *plane, OsdReplica *replica) {
    guint row = 0;
    guint col = 0;
    OSD_EACH (const OsdShownPart, part, plane->survey.parts) {
        const OsdShownCell *cell = part->cell;
        if (cell == NULL)
            continue;
        if (row + 1 < plane->rows->len && cell == plane->rows->pdata[row + 1]) {
            row++;
            col = 0;
        }
        if (col == 1)
            replica->geometry.screen.column_spacing = cell->rect.x - replica->x - cell->rect.width;
        replica->geometry.screen.extend |= cell->extends;
        if (row < replica->geometry.rows && col < osd_geometry_row_cols(&replica->geometry, row))
            *osd_replica_cell(replica, col, row) = cell;
        col++;
    }
}

/* A window over a chip's one grid lies on its cells. */
static OsdCellRect cells_under(const OsdReplica *replica, OsdRect rect) {
    const OsdGeometry *geometry = &replica->geometry;
    const int pitch = osd_geometry_rect(geometry, (OsdCellRect){0, 0, 1, 1}).width;
    OsdCellRect cells = {0};
    for (guint row = 0; row < geometry->rows; row++) {
        const int y = replica->y + osd_geometry_rect(geometry, (OsdCellRect){0, row, 1, 1}).y;
        if (y >= rect.y && y < rect.y + rect.height)
            cells = osd_cell_rect_union(cells, (OsdCellRect){MAX(rect.x - replica->x, 0) / pitch,
                                                             row, rect.width / pitch, 1});
    }
    return osd_cell_rect_clip(cells, geometry->cols, geometry->rows);
}

/* One that has cells of its own lies around them. */
static void add_window(const Plane *plane, OsdReplica *replica, const OsdShownWindow *shown) {
    OsdReplicaWindow window = {.rect = {0, 0, replica->geometry.cols, replica->geometry.rows},
                               .shown = *shown};
    if (plane->number == 0) {
        window.rect = cells_under(replica, shown->rect);
    } else {
        window.padding_x = MAX(replica->x - shown->rect.x - shown->border_width, 0);
        window.padding_y = MAX(replica->y - shown->rect.y - shown->border_width, 0);
    }
    const gboolean shows_fill =
        plane->number == 0 || window.padding_x > 0 || window.padding_y > 0 ||
        replica->geometry.screen.column_spacing > 0 || replica->geometry.row[0].spacing > 0;
    const gboolean has_frame = shown->border_width > 0 || shown->shadow_right > 0;
    if (has_frame || (shows_fill && shown->fill.rgb != OSD_CLEAR))
        g_array_append_val(replica->windows, window);
    else if (!shows_fill)
        osd_replica_add_common_paper(replica);
}

static guint count_columns(const Plane *plane) {
    guint most = 0;
    guint count = 0;
    const OsdShownCell *before = NULL;
    OSD_EACH (const OsdShownPart, part, plane->survey.parts) {
        if (part->cell == NULL)
            continue;
        count = before != NULL && before->rect.y == part->cell->rect.y ? count + 1 : 1;
        most = MAX(most, count);
        before = part->cell;
    }
    return MIN(most, plane->survey.chip->max_cols);
}

static OsdReplica *replica_plane(const Plane *plane, OsdReplicaManner manner) {
    const OsdChip *chip = plane->survey.chip;
    const OsdShownCell *first = plane->rows->pdata[0];
    OsdScreenEffects zoom = {0};
    measure_zoom(plane, manner, &zoom);
    if (first->width != chip->cell_width || first->height > chip->cell_height)
        return osd_replica_of_tiles(&plane->survey, osd_survey_extent(&plane->survey), zoom.zoom_x,
                                    zoom.zoom_y);
    OsdReplica *replica =
        osd_replica_new(chip, count_columns(plane), MIN(plane->rows->len, OSD_GEOMETRY_MAX_ROWS));
    replica->x = first->rect.x;
    replica->y = first->rect.y;
    replica->geometry.screen.zoom_x = zoom.zoom_x;
    replica->geometry.screen.zoom_y = zoom.zoom_y;
    measure_rows(plane, &replica->geometry);
    place_cells(plane, replica);
    OSD_EACH (const OsdShownPart, part, plane->survey.parts) {
        if (part->window != NULL)
            add_window(plane, replica, part->window);
    }
    return replica;
}

static void gather(Plane *plane, const OsdSurvey *survey) {
    OSD_EACH (OsdShownPart, part, survey->parts) {
        const OsdShownCell *cell = part->cell;
        if (cell != NULL ? cell->window != plane->number
                         : plane->number != 0 && part->window->number != plane->number)
            continue;
        g_ptr_array_add(plane->survey.parts, part);
        const OsdShownCell *above =
            plane->rows->len > 0 ? plane->rows->pdata[plane->rows->len - 1] : NULL;
        if (cell != NULL && (above == NULL || above->rect.y != cell->rect.y))
            g_ptr_array_add(plane->rows, part->cell);
    }
}

static int area_of(const OsdReplica *replica) {
    const OsdRect whole = osd_geometry_whole(&replica->geometry);
    return whole.width * whole.height;
}

static int compare_areas(gconstpointer a, gconstpointer b) {
    return area_of(*(const OsdReplica *const *)b) - area_of(*(const OsdReplica *const *)a);
}

GPtrArray *osd_replicas_of_grids(const OsdSurvey *survey, OsdRect frame, OsdReplicaManner manner) {
    GPtrArray *replicas = g_ptr_array_new_with_free_func((GDestroyNotify)osd_replica_free);
    g_autoptr(GHashTable) done = g_hash_table_new(NULL, NULL);
    OSD_EACH (const OsdShownPart, part, survey->parts) {
        if (part->cell == NULL || !g_hash_table_add(done, GUINT_TO_POINTER(part->cell->window)))
            continue;
        g_autoptr(GPtrArray) parts = g_ptr_array_new();
        g_autoptr(GPtrArray) rows = g_ptr_array_new();
        Plane plane = {{.chip = survey->chip, .parts = parts, .backdrop = OSD_NO_TINT},
                       rows,
                       part->cell->window};
        gather(&plane, survey);
        g_autoptr(OsdReplica) replica = replica_plane(&plane, manner);
        if (replica == NULL || !osd_replica_trim(replica, frame, manner & OSD_REPLICA_KEEPS_CORNER))
            continue;
        if (plane.number == 0 && replica->windows->len == 0 && survey->chip->compiler->windows == 0)
            osd_replica_add_common_paper(replica);
        replica->number = plane.number;
        g_ptr_array_add(replicas, g_steal_pointer(&replica));
    }
    g_ptr_array_sort(replicas, compare_areas);
    return replicas;
}
