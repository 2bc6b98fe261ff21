namespace WebApi.Scanning;

internal static partial class ScanningLog
{
    [LoggerMessage(LogLevel.Information, "Documents are not scanned for viruses, because Clamd:Address is not set.")]
    public static partial void IsOff(ILogger logger);

    [LoggerMessage(LogLevel.Warning, "A document was refused: clamd found {Signature}.")]
    public static partial void Found(ILogger logger, string signature);
}
