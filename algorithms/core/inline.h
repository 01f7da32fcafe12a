/* For a function that is compiled anew for each constant argument. Internal. */
#ifndef GRX_CORE_INLINE_H
#define GRX_CORE_INLINE_H

#define GRX_ALWAYS_INLINE static inline __attribute__((always_inline))

#endif
