using System.Net;

namespace HttpBenchmarks.Soak;

/// <summary>A body with or without a declared length, whose sender may give up part of the way.</summary>
internal sealed class CutContent(byte[] body, bool hasLength, int? cut) : HttpContent
{
    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
    {
        await stream.WriteAsync(body.AsMemory(0, cut ?? body.Length));
        if (cut is not null)
        {
            // The pause lets the server begin to store what it has.
            await stream.FlushAsync();
            await Task.Delay(cut.Value % 50);
            throw new IOException("The sender gave up.");
        }
    }

    protected override bool TryComputeLength(out long length)
    {
        length = body.Length;
        return hasLength;
    }
}
