#pragma once

namespace walldesk {

/// Gives memory that has been freed back to the system. GNU's C library otherwise keeps what lies between blocks that
/// are still in use, such as all that the JSON of a large project took. Elsewhere it does nothing.
void releaseFreedMemory();

/// Has every large block given back when it is freed. Once it has seen one, GNU's C library keeps such blocks for the
/// thread that used them, where releaseFreedMemory() does not reach. Call it when the program starts.
void releaseLargeBlocksAtOnce();

} // namespace walldesk
