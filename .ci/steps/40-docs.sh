# Every C# block of the docs is, indentation aside, a run of whole lines in a file that the solution or the aot step compiles.
needs_command jq
export LC_ALL=C

unindent() { sed 's/^[[:space:]]*//'; }

# A form feed between files keeps a block from matching across two of them.
{ dotnet sln AspNetValidation.sln list; ls tests/Aot/*/*.csproj; } | grep '\.csproj$' | while read -r project; do
  dotnet msbuild "$project" -getItem:Compile </dev/null | jq -r '.Items.Compile[].FullPath'
done | while read -r file; do
  unindent <"$file"
  printf '\n\f\n'
done >"$tmp/compiled"
compiled=$'\n'$(<"$tmp/compiled")

is_compiled() { [[ $compiled == *$'\n'"$(unindent <<<"$1")"$'\n'* ]]; }

for page in README.md CONTRIBUTING.md docs/*.md; do
  while IFS= read -r -d '' block; do
    check "$page has compiled C#: ${block%%$'\n'*}" is_compiled "$block"
  done < <(code_blocks csharp "$page")
done
