using QueueWorker;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddOrderWorker(builder.Configuration);
builder.Build().Run();
