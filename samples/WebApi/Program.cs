using AspNetValidation;
using WebApi.Backups;
using WebApi.Orders;
using WebApi.Profiles;
using WebApi.Storage;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddDeclarativeValidation();
builder.Services.AddMimeDetective();
builder.Services.AddControllers();
builder.Services.AddSingleton<FileStore>();
builder.Services.AddSingleton(typeof(Table<>));

var app = builder.Build();
app.MapProfiles();
app.MapOrders();
app.MapBackups();
app.MapControllers();
app.Run();
