#include "core/base/freed_memory.h"

// It defines __GLIBC__.
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace walldesk {

void releaseFreedMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

void releaseLargeBlocksAtOnce()
{
#ifdef __GLIBC__
    constexpr int largeBlockBytes = 512 * 1024;
    mallopt(M_MMAP_THRESHOLD, largeBlockBytes);
#endif
}

} // namespace walldesk
