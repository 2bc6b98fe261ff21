using AspNetValidation;

namespace WebApi.Xml;

internal static class XmlServices
{
    public static void AddXmlBodies(this IServiceCollection services) =>
        services.Configure<DeclarativeValidationOptions>(options =>
        {
            options.AddBodyReader("application/xml", new XmlBodyReader());
            options.AddBodyReader("text/xml", new XmlBodyReader());
        });
}
