using AspNetValidation;
using WebApi.Backups;
using WebApi.Common;
using WebApi.Orders;
using WebApi.Profiles;
using WebApi.Storage;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddDeclarativeValidation(options => options.Messages.UseLocalizer<ErrorMessages>());
builder.Services.AddLocalization();
builder.Services.AddMimeDetective();
builder.Services.AddControllers();
builder.AddFileStore();
builder.Services.AddSingleton(typeof(Table<>));

var app = builder.Build();
app.UseRequestLocalization("en", "de");
app.MapProfiles();
app.MapOrders();
app.MapBackups();
app.MapControllers();
app.Run();
