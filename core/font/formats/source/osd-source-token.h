/* The words, numbers and signs of C and of 8051 assembler, and the expressions that they make. */
#pragma once

#include "font/osd-font-format.h"

typedef enum { OSD_SOURCE_C, OSD_SOURCE_A51 } OsdSourceLanguage;

typedef enum {
    OSD_TOKEN_END,
    OSD_TOKEN_WORD,
    OSD_TOKEN_NUMBER,
    OSD_TOKEN_STRING, /* With its quotes. */
    OSD_TOKEN_SIGN,
    OSD_TOKEN_COMMENT, /* What is inside it. */
    OSD_TOKEN_NEWLINE,
} OsdTokenKind;

typedef struct {
    const char *text; /* In the source, and so not terminated. */
    guint length;
    guint line : 28;
    OsdTokenKind kind : 4;
} OsdToken;

typedef struct {
    const OsdFontInput *input;
    OsdSourceLanguage language;
    const char *cursor;
    guint line;
    guint open_comment_line; /* Where a comment begins that never ends, or 0. */
} OsdLexer;

OsdToken osd_lexer_next(OsdLexer *self);

/* In any letter case. */
gboolean osd_token_is(const OsdToken *self, const char *text);
/* Whether it is one of `words`, each of which has a space before and after it. */
gboolean osd_token_is_among(const OsdToken *self, const char *words);
/* Free with g_free(). */
char *osd_token_text(const OsdToken *self);

/* Tokens being read. They end with an OSD_TOKEN_END. */
typedef struct {
    const OsdToken *next;
    OsdSourceLanguage language;
    GHashTable *symbols; /* Names in capitals, to their gint64. May be NULL. */
    gboolean unknown_is_zero;
    guint depth;
} OsdTokenReader;

/* Moves past the next token if it is `text`. */
gboolean osd_token_reader_accept(OsdTokenReader *self, const char *text);

/* Reads a constant expression. After a failure, `next` is at the fault. */
gboolean osd_token_reader_evaluate(OsdTokenReader *self, gint64 *value, GError **error);

/* A C file's tokens as a compiler would see them, but that includes are not followed and macros
 * with arguments not expanded. Its comments go to `comments`. */
GArray *osd_source_preprocess(const OsdFontInput *input, GArray *comments, GError **error);
