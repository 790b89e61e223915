/* Drives Blend2D through its C interface, which takes a thread count as its Python package does not.
   That package has the static library but no headers, so the few declarations that are needed stand here. */

#include <stdint.h>

typedef struct { uint64_t opaque[2]; } Object; /* an image, a context or a path */
typedef struct { uint32_t flags, threads, others[6]; } ContextOptions;

enum { PREMULTIPLIED = 1, READ_AND_WRITE = 3, CIRCLE = 5, CLOCKWISE = 1, BUTT_CAP = 0, ROUND_CAP = 2 };
enum { LINES, CIRCLES, BEZIERS, POLYGONS };
#define FLUSH_AND_WAIT 0x80000000u

int blImageInitAsFromData(Object *, int, int, int, void *, intptr_t, int, void *, void *);
int blContextInitAs(Object *, Object *, ContextOptions *), blContextFlush(Object *, uint32_t);
int blContextSetStrokeWidth(Object *, double), blContextSetStrokeCaps(Object *, int);
int blContextFillPathD(Object *, double *, Object *), blContextStrokePathD(Object *, double *, Object *);
int blPathInit(Object *), blPathClose(Object *);
int blPathMoveTo(Object *, double, double), blPathLineTo(Object *, double, double);
int blPathCubicTo(Object *, double, double, double, double, double, double);
int blPathAddGeometry(Object *, int, double *, void *, int);

/* Each shape has `size` numbers. */
void build_paths(Object *paths, int count, int kind, double *shapes, int size) {
    for (int i = 0; i < count; i++) {
        Object *path = paths + i;
        double *p = shapes + i * size;
        blPathInit(path);
        if (kind == CIRCLES) {
            blPathAddGeometry(path, CIRCLE, p, 0, CLOCKWISE);
            continue;
        }
        blPathMoveTo(path, p[0], p[1]);
        if (kind == BEZIERS) blPathCubicTo(path, p[2], p[3], p[4], p[5], p[6], p[7]);
        else for (int k = 2; k < size; k += 2) blPathLineTo(path, p[k], p[k + 1]);
        if (kind == POLYGONS) blPathClose(path);
    }
}

/* Sets `context` up to draw in black, and returns an error code. With no threads it draws each shape at once.
   With one or more, which count the caller's, it queues the shapes and draws them band by band. */
int begin(Object *context, void *pixels, int width, int height, int threads, double stroke_width) {
    Object image;
    ContextOptions options = {.threads = threads};
    return blImageInitAsFromData(&image, width, height, PREMULTIPLIED, pixels, 4 * width, READ_AND_WRITE, 0, 0)
        || blContextInitAs(context, &image, &options) || blContextSetStrokeWidth(context, stroke_width)
        || blContextSetStrokeCaps(context, stroke_width > 1 ? ROUND_CAP : BUTT_CAP);
}

void draw(Object *context, Object *paths, int count, int kind) {
    double origin[2] = {0, 0};
    for (int i = 0; i < count; i++)
        (kind == POLYGONS ? blContextFillPathD : blContextStrokePathD)(context, origin, paths + i);
    blContextFlush(context, FLUSH_AND_WAIT);
}
