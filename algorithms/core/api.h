/* The library's version, and the brackets round every public declaration. */
#ifndef GRX_CORE_API_H
#define GRX_CORE_API_H

#define GRX_VERSION_MAJOR 0
#define GRX_VERSION_MINOR 3
#define GRX_VERSION_PATCH 0

/* For `#if GRX_VERSION_NUMBER >= 10203`, which asks for 1.2.3. */
#define GRX_VERSION_NUMBER (10000 * GRX_VERSION_MAJOR + 100 * GRX_VERSION_MINOR + GRX_VERSION_PATCH)

#define GRX_QUOTED(text) #text
#define GRX_DOTTED(a, b, c) GRX_QUOTED(a) "." GRX_QUOTED(b) "." GRX_QUOTED(c)
#define GRX_VERSION GRX_DOTTED(GRX_VERSION_MAJOR, GRX_VERSION_MINOR, GRX_VERSION_PATCH)

/* The shared library exports only what stands between these, and C++ links it as C. They come
 * after the includes, since gmp.h must not be inside extern "C". */
#ifdef __cplusplus
#define GRX_BEGIN_PUBLIC _Pragma("GCC visibility push(default)") extern "C" {
#define GRX_END_PUBLIC                                                                             \
    }                                                                                              \
    _Pragma("GCC visibility pop")
#else
#define GRX_BEGIN_PUBLIC _Pragma("GCC visibility push(default)")
#define GRX_END_PUBLIC _Pragma("GCC visibility pop")
#endif

GRX_BEGIN_PUBLIC

/* The GRX_VERSION of the library that is loaded. */
const char *grx_version(void);

GRX_END_PUBLIC

#endif
