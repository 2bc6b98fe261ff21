using AspNetValidation.Endpoints;
using AspNetValidation.Responses;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.Extensions.DependencyInjection;

namespace AspNetValidation.Mvc;

/// <summary>The way in to the MVC part. Nothing here runs in an application without controllers.</summary>
internal static class MvcSetup
{
    public static void AddTo(IServiceCollection services)
    {
        services.AddSingleton<ActionPlans>();
        services.AddSingleton<ActionResponses>();
        services.AddTransient<IApplicationModelProvider, ActionConventions>();
        services.AddOptions<MvcOptions>().PostConfigure<ActionPlans>((options, plans) => options.ModelMetadataDetailsProviders.Add(new NoMvcValidation(plans)));
    }

    public static bool IsAction(IEnumerable<object> metadata) => metadata.Any(item => item is ActionDescriptor);

    public static EndpointPlan? PlanOf(IServiceProvider services, Endpoint endpoint) => services.GetRequiredService<ActionPlans>().For(endpoint);
}
