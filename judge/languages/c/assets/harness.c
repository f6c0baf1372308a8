/* Runs a C or C++ function. */
#include "protocol.h"
#include <sys/resource.h>

/* Written by the judge at the end of the submission. It calls lbs_begin, the entry, lbs_end, and then reports each part of the result. */
void lbs_call(char *s, size_t length);

static int measures_space;
/* The parts of the result, as JSON: the protocol's D reply, unless one of them has no place in that. */
static FILE *parts;
static int part_count, is_integer, fits_protocol;
static long long began, ended, pages_before, pages_after;

static long long pages_touched(void) {
    struct rusage usage;
    return measures_space && getrusage(RUSAGE_SELF, &usage) == 0 ? usage.ru_minflt : 0;
}

void lbs_begin(void) {
    pages_before = pages_touched();
    began = nanoseconds(CLOCK_MONOTONIC);
}

void lbs_end(void) {
    ended = nanoseconds(CLOCK_MONOTONIC);
    pages_after = pages_touched();
}

static FILE *next_part(int fits) {
    fits_protocol &= fits && part_count < 4;
    is_integer = 0;
    if (part_count++ > 0) fputs(", ", parts);
    return parts;
}

void lbs_integer(long long result) {
    fprintf(next_part(1), "%lld", result);
    is_integer = part_count == 1;
}

void lbs_real(double result) { fprintf(next_part(0), "%#g", result); }

void lbs_truth(int result) { fputs(result ? "true" : "false", next_part(0)); }

void lbs_text(const char *text) {
    if (!text) return;
    fputc('"', next_part(text[strspn(text, "()")] == 0));
    for (; *text; text++) fputc(*text >= ' ' ? *text : '?', parts);
    fputc('"', parts);
}

/* A tree is printed a character at a time, between two quotes. */
void lbs_open_tree(void) { fputc('"', next_part(1)); }

void lbs_put(char c) { fputc(c, parts); }

static void answer(const char *line, size_t length) {
    /* An allocation of the exact size, so that the sanitizer sees a step off either end. */
    char payload[1024], *s = strndup(line, length), *text;
    size_t size;
    parts = open_memstream(&text, &size);
    part_count = is_integer = 0;
    fits_protocol = 1;
    lbs_call(s, length);
    free(s);
    fclose(parts);
    fflush(stdout);
    /* Some kernels count nothing. */
    if (pages_before > 0) reply_number('B', (pages_after - pages_before) * getpagesize());
    if (fits_protocol && !is_integer) fprintf(replies, "%sD [%s]\n", nonce, text);
    snprintf(payload, sizeof payload, part_count == 1 ? "%lld %.990s" : "%lld [%.990s]", ended - began, text);
    reply(is_integer ? 'A' : 'V', payload);
    free(text);
}

/* Before the submission's static initialisers, which may read standard input. */
__attribute__((constructor(101))) static void start(void) { greet(); }

int main(void) {
    char *line = NULL;
    size_t capacity = 0;
    measures_space = getenv("LBS_METER") != NULL;
    fflush(stdout);
    reply('R', "");
    for (ssize_t size; (size = getdelim(&line, &capacity, '\n', inputs)) > 0;) {
        if (measures_space && !forked()) continue;
        answer(line, size - 1);
        if (measures_space) _exit(0);
    }
    return 0;
}
