namespace AspNetValidation.Tests.Support;

/// <summary>Outside test data, in a folder named <c>shared</c> beside the checkout.</summary>
public static class SharedData
{
    /// <summary>The path of a file or folder in it. Skips the test when that is absent.</summary>
    public static string PathOf(string name)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (root is not null && !File.Exists(Path.Combine(root.FullName, "AspNetValidation.sln")))
        {
            root = root.Parent;
        }

        var path = Path.Combine(root?.Parent?.FullName ?? "", "shared", name);
        Assert.SkipUnless(Path.Exists(path), $"The outside test data ../shared/{name} is absent.");
        return path;
    }
}
