# A new project outside the checkout installs the packed packages and runs the README's example.
use_packed_packages

app=$tmp/Consumer
dotnet new web --output "$app" --no-restore --no-update-check >/dev/null
IFS= read -r -d '' example < <(code_blocks csharp README.md)
printf %s "$example" >"$app/Program.cs"
(cd "$app" && dotnet add package AspNetValidation >"$tmp/add.log") || { cat "$tmp/add.log"; exit 1; }
dotnet build "$app" --verbosity quiet -warnaserror
pass "the README's example builds from the packages"

start_app dotnet run --project "$app" --no-build --
check_readme_curls "$url" /profiles
check "the example kept the avatar, and nothing else" cmp samples/files/avatar.png <(cat "$app"/avatars/*)
