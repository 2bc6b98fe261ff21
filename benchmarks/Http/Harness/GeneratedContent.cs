using System.Net;

namespace HttpBenchmarks.Harness;

/// <summary>Random bytes of any length, sent from one small block.</summary>
internal sealed class GeneratedContent(long size) : HttpContent
{
    private static readonly byte[] Block = CreateBlock();

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
    {
        for (var left = size; left > 0; left -= Block.Length)
        {
            await stream.WriteAsync(Block.AsMemory(0, (int)Math.Min(left, Block.Length)));
        }
    }

    protected override bool TryComputeLength(out long length)
    {
        length = size;
        return true;
    }

    private static byte[] CreateBlock()
    {
        var block = new byte[256 * 1024];
        new Random(1).NextBytes(block);
        return block;
    }
}
