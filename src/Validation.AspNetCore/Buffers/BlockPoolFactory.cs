using System.Buffers;
using Microsoft.AspNetCore.Connections;

namespace AspNetValidation.Buffers;

/// <summary>Kestrel asks for one pool for each of its I/O queues, and disposes them.</summary>
internal sealed class BlockPoolFactory(TimeProvider? time = null) : IMemoryPoolFactory<byte>
{
    public MemoryPool<byte> Create(MemoryPoolOptions? options = null) => new BlockPool(time ?? TimeProvider.System);
}
